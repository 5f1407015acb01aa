// The checklist's buttons without their round trip, its live verdicts, and its draft. Only verdicts and saving need the server.
const typingMilliseconds = 350;
const retryMilliseconds = 3000;

const form = document.getElementById('checklist');
const draft = draftCalled(form.dataset.draft);
const verdictRequests = new Map();
let isKept = true;

const all = (selector, within = form) => [...within.querySelectorAll(selector)];
const answerOf = row => row.querySelector('[type=radio]:checked').value;
const findingsOf = row => all('.finding', row);
const hasEntries = row => findingsOf(row).length > 0
  || all('details :is(textarea, select, input:checked)', row).some(field => field.value);
const typed = () => new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === 'string'));
const chosenFiles = () => all('[type=file]').flatMap(input => [...input.files].map(file => [input.name, file]));
const parse = async response => new DOMParser().parseFromString(await response.text(), 'text/html');
const post = (body, signal) => fetch(form.getAttribute('action'), { method: 'POST', body, signal });

function notice(tone, text, ...buttons) {
  const box = Object.assign(document.createElement('div'), { className: `notice ${tone} actions`, textContent: text });
  box.append(...buttons);
  return box;
}

function answer(row, value) {
  row.querySelector(`[type=radio][value=${value}]`).checked = true;
}

function showProgress(remark = '') {
  const rows = all('[data-row]');
  const warning = isKept ? '' : ' This device cannot keep a draft, so do not leave the page.';
  form.querySelector('#progress').textContent = `${rows.filter(answerOf).length} of ${rows.length} answered.${remark}${warning}`;
}

async function keep(write) {
  try {
    await write();
  } catch {
    isKept = false;
    showProgress();
  }
}

function changed(remark) {
  keep(() => draft.keepText(typed()));
  showProgress(remark);
}

// A verdict must never stand beside sizes that it was not given for, so it goes at the first keystroke.
function askVerdict(row, delay = typingMilliseconds) {
  const place = row.querySelector('[data-verdict]');
  verdictRequests.get(row.dataset.row)?.abort();
  if (findingsOf(row).length === 0) return place.replaceChildren();

  const request = new AbortController();
  verdictRequests.set(row.dataset.row, request);
  place.ariaBusy = 'true';
  setTimeout(async () => {
    try {
      const body = new URLSearchParams([...typed(), ['intent', 'verdicts'], ['only', row.dataset.row]]);
      const page = await parse(await post(body, request.signal));
      place.replaceChildren(...page.querySelector('[data-verdict]')?.childNodes ?? [page.getElementById('problem')]);
    } catch {
      if (request.signal.aborted) return;
      place.replaceChildren(notice('caution', 'There is no verdict, since the server does not answer. Your entries are kept.'));
      setTimeout(() => request.signal.aborted || askVerdict(row), retryMilliseconds);
    }
    place.ariaBusy = 'false';
  }, delay);
}

function addFinding(row, known = {}) {
  const number = 1 + Math.max(0, ...all('[data-number]', row).map(input => Number(input.value)));
  const prefix = `${row.dataset.row}-${number}-`;
  const place = row.querySelector('[data-findings]');
  place.insertAdjacentHTML('beforeend', form.querySelector('template').innerHTML.replaceAll('PREFIX-', prefix));
  Object.assign(place.lastElementChild.querySelector('[data-number]'), { name: `${row.dataset.row}-findings`, value: number });
  for (const [name, value] of Object.entries(known)) form.elements[prefix + name].value = value ?? '';
  answer(row, 'damage');
  form.elements[prefix + (known.site ? 'depthMm' : 'kind')].focus();
}

function removeFinding(row, finding) {
  const holdsEntries = all('input:not([type=hidden], [type=checkbox])', finding).some(input => input.value);
  if (holdsEntries && !confirm('Remove this finding, with its sizes and photograph?')) return;
  finding.remove();
  keep(() => draft.keepPhotographs(chosenFiles()));
  if (findingsOf(row).length === 0) row.querySelector('[type=radio]').checked = true;
}

function sweep() {
  const open = () => all('[data-row]').filter(row => !answerOf(row));
  open().filter(row => 'sweep' in row.dataset && !hasEntries(row)).forEach(row => answer(row, 'clean'));
  changed(open().length > 0 ? ' Those with known damage, a remark or an earlier result each need their own answer.' : '');
}

// Shows the form as the server drew it, which has no files in it.
function adopt(fresh, files) {
  form.replaceChildren(...fresh.childNodes);
  for (const [name, file] of files.filter(([name]) => form.elements[name])) {
    const chosen = new DataTransfer();
    chosen.items.add(file);
    form.elements[name].files = chosen.files;
  }
  all('[data-row]').forEach(row => askVerdict(row, 0));
  showProgress();
}

async function save() {
  const [body, files] = [new FormData(form), chosenFiles()];
  const tell = outcome => form.querySelector('#outcome').replaceChildren(outcome);
  body.append('intent', 'save');
  form.inert = true;
  try {
    const response = await post(body, AbortSignal.timeout(300_000));
    // A proxy's own sign-in redirects too, and that must not cost the draft.
    if (new URL(response.url).searchParams.has('saved')) {
      await keep(draft.discard);
      return location.assign(response.url);
    }
    const page = await parse(response);
    const fresh = page.getElementById(form.id);
    if (fresh) adopt(fresh, files);
    else tell(page.querySelector('#problem').cloneNode(true));
  } catch {
    tell(notice('bad', 'No answer came, so it may not be saved. Your entries are kept. Save again: repeating it is harmless.'));
  }
  form.inert = false;
  form.querySelector('#outcome').scrollIntoView({ block: 'center' });
}

// The form stays shut until the draft is back in it, so that nothing is typed over a draft that has not been seen.
async function restore(text) {
  const connection = document.getElementById('connection');
  const discard = Object.assign(document.createElement('button'), { textContent: 'Discard the draft' });
  discard.onclick = async () => {
    if (!confirm('Discard everything that was entered on this checklist and not saved?')) return;
    await keep(draft.discard);
    location.reload();
  };
  form.inert = true;
  try {
    const fresh = (await parse(await post(new URLSearchParams(text)))).getElementById(form.id).cloneNode(true);
    adopt(fresh, await draft.photographs().catch(() => []));
    form.inert = false;
    connection.replaceChildren(notice('pending', 'This is your draft. It has not been saved yet.', discard));
  } catch {
    connection.replaceChildren(notice('bad', 'Your draft is kept, and will open when the server answers.', discard));
    setTimeout(restore, retryMilliseconds, text);
  }
}

form.addEventListener('input', ({ target }) => {
  const row = target.closest('[data-row]');
  if (target.type === 'file') keep(() => draft.keepPhotographs(chosenFiles()));
  if (target.type === 'radio' && target.value === 'damage' && findingsOf(row).length === 0) addFinding(row);
  (row ? [row] : all('[data-row]')).forEach(row => askVerdict(row));
  changed();
});

form.addEventListener('submit', event => {
  event.preventDefault();
  const button = event.submitter;
  const row = button?.closest('[data-row]');
  if (button?.name === 'intent' && button.value === 'save') return save();
  if (button?.name === 'intent' && button.value === 'sweep') return sweep();
  if (!row) return;

  const site = button.value.slice(row.dataset.row.length + 1);
  if (button.name === 'remove') removeFinding(row, button.closest('.finding'));
  else addFinding(row, site ? { site, kind: button.dataset.kind, position: button.dataset.position } : {});
  askVerdict(row);
  changed();
});

form.classList.add('scripted');
showProgress();
keep(() => draft.text() && restore(draft.text()));
