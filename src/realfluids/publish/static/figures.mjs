// Lets the reader hover, enlarge and save a page's fixed figures. Each stays a still until it is first touched.
import { LiveChart } from "./live-chart.mjs";
import { addTools, drawingImage } from "./picture-tools.mjs";
import { loadPlotly } from "./plotting.mjs";

const drawings = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".rf-figure .rf-drawing"));
for (const frame of drawings) addTools(frame, () => drawingImage(frame));

for (const numbers of document.querySelectorAll(".rf-figure-numbers")) {
  const frame = /** @type {HTMLElement} */ (numbers.closest(".rf-chart"));
  let /** @type {LiveChart} */ live;
  const wake = async () => {
    await loadPlotly();
    if (live) return;
    live = new LiveChart(frame);
    await live.show(JSON.parse(numbers.textContent));
  };
  // If the script cannot be had, the still stays, and the next touch tries again.
  frame.addEventListener("pointerenter", () => wake().catch(() => {}));
  addTools(frame, () => live.image(), wake);
}
