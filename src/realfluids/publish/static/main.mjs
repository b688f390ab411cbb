// Brings a page's calculators and exercises to life.
import { Calculator } from "./calculator.mjs";
import { enableCheck, makeEditable } from "./exercises.mjs";
import { hasRuntime } from "./python.mjs";

if (document.readyState === "loading") {
  await new Promise((resolve) => document.addEventListener("readystatechange", resolve, { once: true }));
}

async function drawWhileWaiting(/** @type {Calculator[]} */ calculators) {
  for (const calculator of calculators) {
    await calculator.drawFirstCharts();
    await new Promise((resolve) => setTimeout(resolve));
  }
}

const all = (/** @type {string} */ selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
const calculators = all("[data-calculator]").map((form) => new Calculator(form));
if (hasRuntime) {
  all(".cell.tag_exercise").forEach(makeEditable);
  all(".rf-check").forEach(enableCheck);
  const distance = (/** @type {Calculator} */ { form }) =>
    location.hash === `#${form.id}` ? -1 : Math.abs(form.getBoundingClientRect().top);
  calculators.sort((a, b) => distance(a) - distance(b));
  drawWhileWaiting(calculators).catch(() => {}); // each calculator reports a failure itself
  for (const calculator of calculators) calculator.refresh();
}
