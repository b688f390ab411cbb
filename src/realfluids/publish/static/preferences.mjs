// What the reader has chosen for the whole book. Where the browser stores nothing, it lasts for the page.

/** @typedef {"units" | "lesser-results"} Preference */

// Each tab reads a choice once, so that another tab's later choice cannot change what it shows.
const known = new Map();
addEventListener("pageshow", ({ persisted }) => persisted && known.clear());

export function preference(/** @type {Preference} */ name) {
  try {
    if (!known.has(name)) known.set(name, localStorage.getItem(`realfluids-${name}`));
  } catch {}
  return known.get(name) ?? "";
}

export function prefer(/** @type {Preference} */ name, /** @type {string} */ value) {
  known.set(name, value);
  try {
    localStorage.setItem(`realfluids-${name}`, value);
  } catch {}
}
