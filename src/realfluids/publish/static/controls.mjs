// Reads and writes one control of a calculator's form.
import { part, patch } from "./patch.mjs";

/** @import { ControlState } from "./messages" */

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };

// What a box, a menu or a checkbox holds, as Python takes it.
export function entryOf(/** @type {Element} */ control, /** @type {Entry} */ element) {
  if (control.matches(".rf-choices")) {
    return [...control.querySelectorAll("input")]
      .filter((box) => box.checked)
      .map((box) => box.value)
      .join(",");
  }
  return "checked" in element && element.type === "checkbox" ? String(Number(element.checked)) : element.value;
}

// The slider takes any value, so that it can stand for a typed one; its keys still move in round steps.
export function stepSlider(/** @type {KeyboardEvent} */ event) {
  const slider = /** @type {HTMLInputElement} */ (event.target);
  if (slider.type !== "range" || !(event.key in STEPS) || event.altKey) return false;
  event.preventDefault();
  const step = Number(slider.dataset.step);
  slider.value = String((Math.round(slider.valueAsNumber / step) + STEPS[event.key]) * step);
  return true;
}

// Writing an attribute costs a look at the page's styles, even when its value is the same.
function keep(/** @type {Element} */ element, /** @type {string} */ attribute, /** @type {unknown} */ value) {
  if (element.getAttribute(attribute) !== String(value)) element.setAttribute(attribute, String(value));
}

// `pending` is the kind of edit by which the reader has moved on since Python saw this control.
export function showControl(/** @type {Element} */ control, /** @type {ControlState} */ state, pending = "") {
  control.toggleAttribute("hidden", state.hidden);
  if (state.hidden) return;
  const slider = control.querySelector("[type=range]");
  if (slider instanceof HTMLInputElement) {
    patch(part(control, ".rf-unit"), state.unitMenu ?? "");
    keep(slider, "data-step", state.step);
    keep(slider, "aria-valuetext", `${state.value} ${state.unit}`);
    if (pending !== "slide") {
      keep(slider, "min", state.min);
      keep(slider, "max", state.max);
      slider.value = String(state.position);
    }
  }
  if (pending && pending !== "slide") return;
  for (const entry of /** @type {NodeListOf<Entry>} */ (control.querySelectorAll("[name]"))) {
    keep(entry, "aria-invalid", state.invalid);
    if (state.options) patch(entry, state.options);
    if ("checked" in entry && entry.type === "checkbox") {
      entry.checked = Array.isArray(state.value) ? state.value.includes(entry.value) : Boolean(state.value);
    } else if (entry.value !== state.value) entry.value = String(state.value);
  }
  const chooser = control.querySelector("[type=file]");
  if (chooser instanceof HTMLInputElement) {
    part(control, "textarea").placeholder = state.filename ? `Using the file ${state.filename}` : "";
    if (!state.filename) chooser.value = "";
  }
}
