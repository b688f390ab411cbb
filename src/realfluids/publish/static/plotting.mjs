// Draws a chart that Python has described, with plotly.js, in the colors of the page's theme.
import { Unavailable } from "./python.mjs";

let /** @type {Promise<unknown> | null} */ loading = null;

export function loadPlotly() {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("plotly.min.js", import.meta.url).href;
    script.onload = resolve;
    script.onerror = () => {
      loading = null;
      script.remove();
      reject(new Unavailable("The script that draws the charts could not be downloaded."));
    };
    document.head.append(script);
  });
  return loading;
}

const palette = new Map();
export const forgetColors = () => palette.clear();

function color(/** @type {string} */ name) {
  if (!palette.has(name)) {
    palette.set(name, getComputedStyle(document.documentElement).getPropertyValue(`--rf-${name}`).trim());
  }
  return palette.get(name);
}

// plotly.js puts a trace's `uid` in its class, by which the stylesheet and `shiftStates` find it.
function tinted(/** @type {Look} */ { tint, ...look }, /** @type {string} */ uid) {
  const own = color(tint);
  if (look.fill) return { ...look, fillcolor: `${own}2e` };
  if (look.mode === "text") {
    // plotly.js sets a label off from its point only by the size of a marker there.
    const spaced = { mode: "markers+text", marker: { size: 8, opacity: 0 } };
    return { ...look, ...spaced, uid: `${uid}-words`, textfont: { color: own, size: 11 } };
  }
  if (look.mode === "lines") return { ...look, line: { ...look.line, color: own } };
  const line = look.meta === "state" ? { color: color("paper"), width: 1.5 } : { color: own, width: 1.2 };
  const textfont = { color: color("paper"), size: 11, weight: 700 };
  return { ...look, textfont, marker: { ...look.marker, color: own, line } };
}

function numbers(/** @type {string} */ packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return Array.from(new Float64Array(bytes.buffer));
}

function unpacked(/** @type {Points} */ { x, y, customdata, ...words }) {
  const points = { x: numbers(x), y: numbers(y), ...words };
  const readouts = customdata?.map(numbers);
  return readouts ? { ...points, customdata: points.x.map((_, i) => readouts.map((values) => values[i])) } : points;
}

// Where the reader's own states lie, as [x, y].
export function statePoints(/** @type {Chart} */ chart) {
  const states = chart.traces.filter(({ look }) => look.meta === "state").map(({ points }) => unpacked(points));
  return states.flatMap(({ x, y }) => x.map((across, i) => [across, y[i]]));
}

// Automatic margins would lay the chart out twice at every redraw.
export const MARGIN = { l: 62, r: 14, t: 8, b: 42 };

const tracesOf = (/** @type {Chart} */ chart) =>
  chart.traces.map(({ look, points }, i) => ({ uid: `-${i}`, ...tinted(look, `-${i}`), ...unpacked(points) }));

function layoutOf(/** @type {Chart} */ chart, /** @type {Size} */ size, /** @type {boolean} */ fixedrange) {
  const axis = (/** @type {Axis} */ own) => ({
    gridcolor: color("grid"),
    linecolor: color("gray"),
    tickcolor: color("gray"),
    ticks: "outside",
    ticklen: 3,
    tickangle: 0,
    zeroline: false,
    exponentformat: "power",
    minexponent: 4,
    fixedrange,
    ...structuredClone(own),
    title: { ...own.title, font: { size: 12 } },
  });
  return {
    ...size,
    xaxis: axis(chart.xaxis),
    yaxis: axis(chart.yaxis),
    margin: { ...MARGIN },
    font: { color: color("ink"), size: 11, family: "system-ui, sans-serif" },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    hoverlabel: { bgcolor: color("panel"), bordercolor: color("gray"), font: { color: color("ink") } },
    showlegend: false,
    hovermode: "closest",
  };
}

/** @type {(plot: Plot, chart: Chart, size: Size, draggable: boolean) => Promise<unknown>} */
export function draw(plot, chart, size, draggable) {
  const layout = {
    ...layoutOf(chart, size, draggable),
    // On a touch screen a drag must scroll the page.
    dragmode: draggable || matchMedia("(pointer: coarse)").matches ? false : "zoom",
    uirevision: `${chart.xaxis.title.text} ${chart.yaxis.title.text} ${draggable}`,
  };
  return Plotly.react(plot, tracesOf(chart), layout, { displayModeBar: false, doubleClick: "reset", showTips: false });
}

// The address of a PNG file, which unlike the page's plot holds the title and the legend.
export function image(/** @type {Chart} */ chart) {
  const [size, names] = [{ width: 900, height: 560 }, new Set([""])];
  const data = tracesOf(chart).map((trace) => {
    const showlegend = !names.has(trace.name ?? "");
    names.add(trace.name ?? "");
    return { ...trace, showlegend };
  });
  const layout = {
    ...layoutOf(chart, size, true),
    title: { text: chart.title.replaceAll("&", "&amp;").replaceAll("<", "&lt;") },
    margin: { l: 70, r: 20, t: 50, b: 50 },
    paper_bgcolor: color("paper"),
    showlegend: true,
  };
  return Plotly.toImage({ data, layout }, { ...size, format: "png", scale: 2 });
}

function movedTraces(/** @type {Chart} */ before, /** @type {Chart} */ chart) {
  const differs = (/** @type {number} */ i) =>
    JSON.stringify(before.traces[i].points) !== JSON.stringify(chart.traces[i].points);
  return [...chart.traces.keys()].filter(differs);
}

// Where only the reader's states have moved, this shifts plotly.js's own markers, at a twentieth of the cost of `move`.
// It tells whether it could. plotly.js learns nothing of it, so a `move` must follow before the chart is hovered.
export function shiftStates(/** @type {Plot} */ plot, /** @type {Chart} */ before, /** @type {Chart} */ chart) {
  if (!plot._fullLayout) return false;
  const [{ xaxis, yaxis }, shifts] = [plot._fullLayout, new Map()];
  for (const i of movedTraces(before, chart)) {
    const { look, points } = chart.traces[i];
    if (look.meta !== "state" || look.mode !== "markers") return false;
    const [{ x, y }, markers] = [unpacked(points), plot.querySelectorAll(`.trace-${i} .point`)];
    const places = x.map((across, k) => [xaxis.c2p(across), yaxis.c2p(y[k])]);
    const inside = (/** @type {number[]} */ [left, top]) =>
      left >= 0 && left <= xaxis._length && top >= 0 && top <= yaxis._length;
    if (markers.length !== x.length || !places.every(inside)) return false;
    for (const [k, place] of places.entries()) shifts.set(markers[k], place);
  }
  for (const [marker, place] of shifts) marker.setAttribute("transform", `translate(${place})`);
  return true;
}

// An animation of no length redraws only the traces that differ from any `earlier` chart's, and not the axes. That is
// several times faster than `draw`.
export function move(/** @type {Plot} */ plot, /** @type {Chart[]} */ earlier, /** @type {Chart} */ chart) {
  const traces = [...new Set(earlier.flatMap((before) => movedTraces(before, chart)))];
  if (!traces.length) return;
  const data = traces.map((i) => unpacked(chart.traces[i].points));
  const atOnce = { mode: "immediate", transition: { duration: 0 }, frame: { duration: 0, redraw: false } };
  Plotly.animate(plot, { data, traces }, atOnce).catch(() => {}); // it rejects when the next one overtakes it
}
