// Buttons that open a calculator with given inputs, on this page or on its own. They stand in the prose or in an answer.
import { part } from "./patch.mjs";
import { hasRuntime } from "./python.mjs";

const pages = JSON.parse(part(document, "#rf-calculator-pages").textContent);

function open(/** @type {DOMStringMap} */ { setUp: name = "", query }) {
  const form = document.getElementById(`calculator-${name}`);
  if (!form) return location.assign(`${pages[name]}?${query}#calculator-${name}`);
  form.dispatchEvent(new CustomEvent("rf-set-up", { detail: query }));
  form.tabIndex = -1;
  form.focus({ preventScroll: true });
  form.scrollIntoView({ block: "start" });
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element && target.closest("[data-set-up]");
  if (button instanceof HTMLElement) open(button.dataset);
});
if (hasRuntime) for (const button of document.querySelectorAll("[data-set-up]")) button.removeAttribute("disabled");
