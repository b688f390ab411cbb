// Keeps a calculator's charts in step with their descriptions from Python, doing as little as each change allows.
import { draw, forgetColors, move } from "./plotting.mjs";

const FRAME =
  '<div class="rf-chart"><p class="rf-chart-title"></p><div class="rf-plot"></div><div class="rf-chart-key"></div></div>';
const shown = new Map(); // plot element -> { text, chart, size }

const measure = (plot) => ({ width: plot.clientWidth || 400, height: plot.clientHeight || 300 });
const redraw = (plot) => draw(plot, shown.get(plot).chart, shown.get(plot).size);

const resizes = new ResizeObserver((entries) => {
  for (const { target: plot } of entries) {
    if (!plot.clientWidth || plot.clientWidth === shown.get(plot).size.width) continue;
    shown.get(plot).size = measure(plot);
    redraw(plot);
  }
});

function recolor() {
  forgetColors();
  for (const plot of shown.keys()) redraw(plot);
}
new MutationObserver(recolor).observe(document.documentElement, { attributeFilter: ["data-theme"] });
matchMedia("print").addEventListener("change", recolor);

export function showCharts(container, texts) {
  for (const frame of [...container.children].slice(texts.length)) {
    const plot = frame.querySelector(".rf-live");
    if (shown.delete(plot)) {
      resizes.unobserve(plot);
      Plotly.purge(plot);
    }
    frame.remove();
  }
  while (container.children.length < texts.length) container.insertAdjacentHTML("beforeend", FRAME);
  return Promise.all(texts.map((text, i) => showChart(container.children[i], text)));
}

function addPlot(frame) {
  const plot = Object.assign(document.createElement("div"), { className: "rf-live", role: "img" });
  frame.querySelector(".rf-plot").append(plot);
  frame.classList.add("rf-drawn");
  shown.set(plot, { size: measure(plot) });
  resizes.observe(plot);
  return plot;
}

function showChart(frame, text) {
  const plot = frame.querySelector(".rf-live") ?? addPlot(frame);
  const state = shown.get(plot);
  if (state.text === text) return null;
  const [before, chart] = [state.chart, JSON.parse(text)];
  Object.assign(state, { text, chart });
  if (chart.label !== before?.label) {
    plot.setAttribute("aria-label", chart.label);
    frame.querySelector(".rf-chart-title").textContent = chart.title;
  }
  if (chart.legend !== before?.legend) frame.querySelector(".rf-chart-key").innerHTML = chart.legend;
  return before && sameFrame(before, chart) ? move(plot, before, chart) : redraw(plot);
}

// Whether two charts differ only in where their points and words lie.
function sameFrame(first, second) {
  const frame = ({ xaxis, yaxis, traces }) => JSON.stringify([xaxis, yaxis, traces.map((trace) => trace.look)]);
  return frame(first) === frame(second);
}
