// The search page: reads the query from the box or the address, and lists the results.
import { openIndex } from "./ranking.mjs";

/** @import { Result } from "./ranking.mjs" */

const AT_A_TIME = 10;
const PAUSE = 150; // ms after the last key
/** @type {Record<string, string>} */
const BADGES = {
  lookup: "Calculator",
  calculator: "Calculator",
  tool: "Tables",
  definition: "Definition",
  python: "Python",
};
const HINT = "Type a fluid, a property or a topic, such as “viscosity of nitrogen”.";

const form = /** @type {HTMLFormElement} */ (document.querySelector(".rf-search"));
const box = /** @type {HTMLInputElement} */ (form.querySelector("input"));
const part = (/** @type {string} */ name) => /** @type {HTMLElement} */ (document.getElementById(`search-${name}`));
const [status, list, more] = ["status", "results", "more"].map(part);
let /** @type {ReturnType<typeof openIndex> | undefined} */ index;
let /** @type {Result[]} */ waiting = [];
let latest = 0;
let timer = 0;

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties?: object) => HTMLElementTagNameMap[Tag]} */
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Only the marks are taken over from Pagefind's markup. The rest stays text. */
function snippet(/** @type {string} */ excerpt, /** @type {string} */ content) {
  const decoded = (/** @type {string} */ html) => element("textarea", { innerHTML: html }).value;
  const parts = excerpt.split(/<\/?mark>/).map(decoded);
  const shown = parts.join("");
  const before = content.slice(0, Math.max(0, content.indexOf(shown)));
  // A calculator's snippet can begin within one of its lists, and then needs that list's name and a whole label.
  const [, listName, skipped = ""] = before.match(/\b(Gives|For some states|Inputs|Options): ([^.]*)$/) ?? [];
  const labels = skipped.split("; ");
  let start = !before || before.endsWith(". ") ? "" : "… ";
  if (listName) start = `${listName}: ${labels.length > 1 ? "… " : ""}${labels.at(-1)}`;
  const marked = parts.map((text, place) => (place % 2 ? element("mark", { textContent: text }) : text));
  const paragraph = element("p", { className: "rf-snippet" });
  paragraph.append(start, ...marked, /[.?!]$/.test(shown) ? "" : " …");
  return paragraph;
}

function item(/** @type {Result} */ { address, kind, title, page, fluid, excerpt, content }) {
  const heading = element("p", { className: "rf-found" });
  heading.append(element("a", { href: address, textContent: fluid ? `${title}: ${fluid}` : title }));
  if (BADGES[kind]) heading.append(" ", element("span", { className: "rf-badge", textContent: BADGES[kind] }));
  if (page !== title) heading.append(" ", element("span", { className: "rf-where", textContent: page }));
  const row = element("li");
  row.append(heading, snippet(excerpt, content));
  return row;
}

function showMore() {
  const rows = waiting.splice(0, AT_A_TIME).map(item);
  list.append(...rows);
  more.hidden = !waiting.length;
  return rows;
}

function show(/** @type {Result[]} */ results, /** @type {string} */ sentence) {
  waiting = results;
  list.replaceChildren();
  showMore();
  status.textContent = sentence;
}

function summary(/** @type {string} */ query, /** @type {number} */ count, /** @type {string[]} */ without) {
  if (!count) return `Nothing was found for “${query}”. Check the spelling, or try another word.`;
  const results = count === 1 ? "1 result" : `${count} results`;
  if (!without.length) return `${results} for “${query}”.`;
  return `Nothing has all of “${query}”. ${results} without “${without.join(" ")}”.`;
}

async function search() {
  clearTimeout(timer);
  const [query, turn] = [box.value.trim(), ++latest];
  history.replaceState(null, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
  if (!query) return show([], HINT);
  if (!list.children.length) status.textContent = "Searching…";
  try {
    index ??= openIndex();
    const { results, without } = await (await index).search(query);
    if (turn === latest) show(results, summary(query, results.length, without));
  } catch {
    if (turn === latest) show([], "The search index could not be loaded. Check the connection, and reload the page.");
  }
}

form.onsubmit = (event) => {
  event.preventDefault();
  search();
};
box.oninput = () => {
  clearTimeout(timer);
  timer = setTimeout(search, PAUSE);
};
more.onclick = () => showMore()[0].querySelector("a")?.focus();
box.value = new URLSearchParams(location.search).get("q") ?? box.value;
if (!box.value) box.focus();
search();
