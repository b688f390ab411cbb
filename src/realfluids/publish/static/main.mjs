// Brings a page's calculators and exercises to life.
import { Calculator } from "./calculator.mjs";
import { enableCheck, makeEditable } from "./exercises.mjs";
import * as python from "./python.mjs";

// Python takes seconds to start, so on a page with calculators it does not wait for the rest of the page.
if (new URL(import.meta.url).hash === "#calculators") python.start();
if (document.readyState === "loading") {
  await new Promise((resolve) => document.addEventListener("readystatechange", resolve, { once: true }));
}

const calculators = [...document.querySelectorAll("[data-calculator]")].map((form) => new Calculator(form));
if (python.hasRuntime) {
  document.querySelectorAll(".cell.tag_exercise").forEach(makeEditable);
  document.querySelectorAll(".rf-check").forEach(enableCheck);
  const distance = ({ form }) => (location.hash === `#${form.id}` ? -1 : Math.abs(form.getBoundingClientRect().top));
  for (const calculator of calculators.sort((a, b) => distance(a) - distance(b))) await calculator.refresh();
}
