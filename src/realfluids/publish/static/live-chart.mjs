// One chart that plotly.js has drawn over its still, kept in step with its description, its size and the theme.
import { followPointer } from "./dragging.mjs";
import { part } from "./patch.mjs";
import { draw, forgetColors, image, move, shiftStates } from "./plotting.mjs";

// Work that the reader cannot see waits until the inputs have rested for so many milliseconds.
export const REST = 400;

/** @type {Map<Element, LiveChart>} */
const charts = new Map();

const resizes = new ResizeObserver((entries) => {
  for (const { target } of entries) charts.get(target)?.fit();
});

function recolor() {
  forgetColors();
  for (const chart of charts.values()) chart.redraw();
}
new MutationObserver(recolor).observe(document.documentElement, { attributeFilter: ["data-theme"] });
matchMedia("print").addEventListener("change", recolor);

// This text is the same for two charts that differ only in where their points and words lie.
const frameOf = (/** @type {Chart} */ { xaxis, yaxis, handle, traces }) =>
  JSON.stringify([xaxis, yaxis, handle, traces.map((trace) => trace.look)]);

export class LiveChart {
  constructor(/** @type {HTMLElement} */ frame) {
    this.frame = frame;
    this.chart = /** @type {Chart | null} */ (null);
    this.plotted = this.chart; // the chart as plotly.js knows it
    this.timer = 0;
    this.plot = Object.assign(document.createElement("div"), { className: "rf-live", role: "img" });
    part(frame, ".rf-plot").append(this.plot);
    frame.classList.add("rf-drawn");
    this.size = this.measure();
    charts.set(this.plot, this);
    resizes.observe(this.plot);
    followPointer(this.plot, () => (this.draggable ? this.chart : null));
  }

  // An enlarged chart hides the inputs, so there a drag zooms.
  get draggable() {
    return Boolean(this.chart?.handle) && !this.frame.popover;
  }

  measure() {
    return { width: this.plot.clientWidth || 400, height: this.plot.clientHeight || 300 };
  }

  fit() {
    const size = this.measure();
    if (!this.plot.clientWidth || (size.width === this.size.width && size.height === this.size.height)) return;
    this.size = size;
    this.redraw();
  }

  redraw() {
    if (!this.chart) return;
    this.plot.classList.toggle("rf-draggable", this.draggable);
    clearTimeout(this.timer);
    this.plotted = this.chart;
    const drawn = draw(this.plot, this.chart, this.size, this.draggable);
    // A page is laid out for paper without a chance to redraw, so there the stylesheet scales the chart instead.
    const box = `0 0 ${this.size.width} ${this.size.height}`;
    for (const svg of this.plot.querySelectorAll(".main-svg")) svg.setAttribute("viewBox", box);
    return drawn;
  }

  follow(/** @type {Chart} */ before, /** @type {Chart} */ chart) {
    const tellPlotly = () => {
      move(this.plot, [this.plotted ?? before, before], chart);
      this.plotted = chart;
    };
    clearTimeout(this.timer);
    if (shiftStates(this.plot, before, chart)) this.timer = setTimeout(tellPlotly, REST);
    else tellPlotly();
  }

  show(/** @type {Chart} */ chart) {
    const before = this.chart;
    this.chart = chart;
    const drawn = before && frameOf(before) === frameOf(chart) ? this.follow(before, chart) : this.redraw();
    if (chart.label !== before?.label) {
      this.plot.setAttribute("aria-label", chart.label);
      part(this.frame, ".rf-chart-title").textContent = chart.title;
    }
    if (chart.legend !== before?.legend) part(this.frame, ".rf-chart-key").innerHTML = chart.legend;
    return drawn;
  }

  async image() {
    return ["png", await image(/** @type {Chart} */ (this.chart))];
  }

  remove() {
    clearTimeout(this.timer);
    charts.delete(this.plot);
    resizes.unobserve(this.plot);
    Plotly.purge(this.plot);
  }
}
