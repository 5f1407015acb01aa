// The server draws every page, and they all work without this script. It keeps them fresh, and sends two forms in place.
const pollMilliseconds = 2000;
const typingMilliseconds = 350;

const parse = async response => new DOMParser().parseFromString(await response.text(), 'text/html');
const pause = milliseconds => new Promise(resume => setTimeout(resume, milliseconds));

function notice(text) {
  return Object.assign(document.createElement('div'), { className: 'notice bad', textContent: text });
}

// Keeps the reader's place: the focus, and whatever was unfolded.
function replace(region, fresh) {
  const focusable = () => [...region.querySelectorAll('a, summary, [tabindex]')];
  const identity = element => element.getAttribute('href') ?? element.ariaLabel ?? element.textContent;
  const focused = region.contains(document.activeElement) ? identity(document.activeElement) : null;
  const alike = () => focusable().filter(element => identity(element) === focused);
  const place = alike().indexOf(document.activeElement);
  const folds = new Map([...region.querySelectorAll('details')].map(fold => [fold.id, fold.open]));
  region.replaceChildren(...fresh.childNodes);
  region.querySelectorAll('details').forEach(fold => { fold.open = folds.get(fold.id) ?? fold.open; });
  (alike()[place] ?? alike()[0])?.focus({ preventScroll: true });
}

async function refresh(content) {
  const signal = AbortSignal.timeout(30_000);
  const freshness = await fetch('/api/v1/views/freshness', { signal });
  if (freshness.status === 401) return location.reload();
  if (!freshness.ok) throw new Error(freshness.statusText);
  if ((await freshness.json()).stamp === content.dataset.stamp) return;

  const response = await fetch(location.href, { signal });
  if (response.status === 401 || response.status === 404) return location.reload();
  if (!response.ok) throw new Error(response.statusText);
  const page = await parse(response);
  content.dataset.stamp = page.getElementById('content').dataset.stamp;
  document.querySelectorAll('[data-live]').forEach(region => replace(region, page.getElementById(region.id)));
}

// A page that has lost its server must not pass for a current one.
async function keepFresh(content) {
  const connection = document.getElementById('connection');
  for (let current = new Date(); ; await pause(pollMilliseconds)) {
    if (document.hidden) continue;
    try {
      await refresh(content);
      current = new Date();
      connection.replaceChildren();
    } catch {
      if (connection.hasChildNodes()) continue;
      connection.append(notice(`The server does not answer. This page is as it was at ${current.toLocaleTimeString()}.`));
    }
  }
}

// Shows a form's answer beside it, so that typing goes on and chosen files stay chosen.
function sendInPlace(form) {
  const result = document.getElementById(form.dataset.result);
  const preview = form.querySelector('[data-on-input]');
  let latest, typing, saving = false;

  async function send(button) {
    if (saving) return;
    clearTimeout(typing);
    latest?.abort();
    const request = latest = new AbortController();
    const fields = new FormData(form, button);
    saving = button.classList.contains('primary');
    result.ariaBusy = 'true';
    try {
      const body = form.enctype === 'multipart/form-data' ? fields : new URLSearchParams(fields);
      const response = await fetch(form.getAttribute('action'), { method: 'POST', body, signal: request.signal });
      if (response.redirected) return location.assign(response.url);
      const page = await parse(response);
      result.replaceChildren(...(page.getElementById(result.id)?.childNodes ?? [page.getElementById('problem')]));
      for (const field of form.querySelectorAll('[id]')) field.ariaInvalid = page.getElementById(field.id)?.ariaInvalid ?? null;
    } catch {
      if (request.signal.aborted) return;
      result.replaceChildren(notice('No answer came. Send it again: repeating it is harmless.'));
    }
    saving = false;
    result.ariaBusy = 'false';
  }

  form.addEventListener('submit', async event => {
    event.preventDefault();
    await send(event.submitter ?? form.querySelector('button'));
    result.scrollIntoView({ block: 'nearest' });
  });

  // A verdict must never stand beside sizes that it was not given for, so it fades at the first keystroke.
  if (preview) form.addEventListener('input', () => {
    if (saving) return;
    latest?.abort();
    result.ariaBusy = 'true';
    clearTimeout(typing);
    typing = setTimeout(() => send(preview), typingMilliseconds);
  });
}

document.querySelectorAll('form[data-result]').forEach(sendInPlace);
document.querySelectorAll('[data-stamp]').forEach(keepFresh);
