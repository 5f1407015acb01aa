
// A checklist's draft, kept on this device until the server has it. Text is written at once; photographs need IndexedDB.
function draftCalled(name) {
  const key = `checklist ${name}`;
  const opened = new Promise((resolve, reject) => {
    const opening = indexedDB.open('checklists');
    opening.onupgradeneeded = () => opening.result.createObjectStore('photographs');
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });

  async function photographs(use) {
    const transaction = (await opened).transaction('photographs', 'readwrite');
    const request = use(transaction.objectStore('photographs'));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }

  return {
    text: () => localStorage.getItem(key),
    keepText: text => localStorage.setItem(key, text),
    photographs: async () => await photographs(store => store.get(key)) ?? [],
    keepPhotographs: files => photographs(store => store.put(files, key)),
    async discard() {
      localStorage.removeItem(key);
      await photographs(store => store.delete(key));
    },
  };
}
