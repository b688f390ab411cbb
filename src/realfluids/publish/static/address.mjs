// Keeps the calculators' inputs in the page's address.
/** @import { Link } from "./messages" */

// Browsers refuse a page that rewrites its address many times a second.
const PAUSE = 350;
const changed = new Map();
let timer = 0;

function replaced(/** @type {URL} */ address, /** @type {string} */ name, /** @type {Link} */ pairs) {
  for (const key of [...address.searchParams.keys()]) {
    if (key.startsWith(`${name}.`)) address.searchParams.delete(key);
  }
  for (const [key, value] of pairs) address.searchParams.append(key, value);
  return address;
}

function write() {
  timer = 0;
  if (!changed.size) return;
  const address = new URL(location.href);
  for (const [name, pairs] of changed) {
    replaced(address, name, pairs).hash = pairs.length ? `calculator-${name}` : "";
  }
  changed.clear();
  history.replaceState(history.state, "", address);
  timer = setTimeout(write, PAUSE);
}

export function remember(/** @type {string} */ name, /** @type {Link} */ pairs, dragging = false) {
  changed.set(name, pairs);
  if (dragging && timer) return;
  clearTimeout(timer);
  write();
}

export const mentions = (/** @type {string} */ name) =>
  [...new URLSearchParams(location.search).keys()].some((key) => key.startsWith(`${name}.`));

export function linkTo(/** @type {string} */ name, /** @type {Link} */ pairs) {
  const address = replaced(new URL(location.pathname, location.href), name, pairs);
  address.hash = `calculator-${name}`;
  return address.href;
}
