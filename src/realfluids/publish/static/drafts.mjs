// Keeps a student's code in this browser, so that it survives a reload.

const seen = new Map();

/** An exercise is known by its page and its starter code, so a draft stays with it when others are inserted. */
export function draftOf(/** @type {string} */ starter) {
  seen.set(starter, (seen.get(starter) ?? 0) + 1);
  const page = location.pathname.replace(/(index)?(\.html)?$/, "");
  const key = `realfluids-draft:${page}:${seen.get(starter)}:${starter}`;
  return {
    load: () => withStorage((storage) => storage.getItem(key)) ?? starter,
    save: (/** @type {string} */ code) =>
      withStorage((storage) => (code === starter ? storage.removeItem(key) : storage.setItem(key, code))),
  };
}

// Storage may be forbidden or full, and the exercise must still work.
function withStorage(/** @type {(storage: Storage) => string | null | void} */ use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
