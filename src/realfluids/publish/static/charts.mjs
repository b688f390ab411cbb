// Draws the charts that Python describes, with plotly.js, in the colors of the page's theme.

let loading = null;

export function loadPlotly() {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("plotly.min.js", import.meta.url);
    script.onload = resolve;
    script.onerror = () => reject(new Error("the charts could not be loaded"));
    document.head.append(script);
  });
  return loading;
}

const drawn = new Map(); // plot element -> its description, as text
const palette = new Map();

function color(name) {
  if (!palette.has(name)) {
    palette.set(name, getComputedStyle(document.documentElement).getPropertyValue(`--rf-${name}`).trim());
  }
  return palette.get(name);
}

function tinted({ tint, ...trace }) {
  const own = color(tint);
  if (trace.fill) return { ...trace, fillcolor: `${own}2e` };
  if (trace.mode === "text") return { ...trace, textfont: { color: own, size: 11 } };
  if (trace.mode === "lines") return { ...trace, line: { ...trace.line, color: own } };
  const line = trace.meta === "state" ? { color: color("paper"), width: 1.5 } : { color: own, width: 1.2 };
  return { ...trace, marker: { ...trace.marker, color: own, line } };
}

function draw(plot) {
  const chart = JSON.parse(drawn.get(plot));
  const axis = (own) => ({
    gridcolor: color("grid"),
    linecolor: color("gray"),
    tickcolor: color("gray"),
    ticks: "outside",
    ticklen: 3,
    tickangle: 0,
    zeroline: false,
    exponentformat: "power",
    minexponent: 4,
    ...own,
    title: { ...own.title, font: { size: 12 } },
  });
  const { width, height } = sizes.get(plot);
  const layout = {
    width,
    height,
    xaxis: axis(chart.xaxis),
    yaxis: axis(chart.yaxis),
    // Automatic margins would lay the chart out twice at every redraw.
    margin: { l: 62, r: 14, t: 8, b: 42 },
    font: { color: color("ink"), size: 11, family: "system-ui, sans-serif" },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    hoverlabel: { bgcolor: color("panel"), bordercolor: color("gray"), font: { color: color("ink") } },
    showlegend: false,
    hovermode: "closest",
    // On a touch screen a drag must scroll the page.
    dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom",
    uirevision: chart.xaxis.title.text + chart.yaxis.title.text,
  };
  return Plotly.react(plot, chart.traces.map(tinted), layout, { displayModeBar: false, doubleClick: "reset" });
}

const sizes = new WeakMap();
const measure = (plot) => ({ width: plot.clientWidth || 400, height: plot.clientHeight || 300 });
const resizes = new ResizeObserver((entries) => {
  for (const { target: plot } of entries) {
    const size = measure(plot);
    if (!plot.clientWidth || size.width === sizes.get(plot).width) continue;
    sizes.set(plot, size);
    draw(plot);
  }
});

function redrawAll() {
  palette.clear();
  for (const plot of drawn.keys()) draw(plot);
}
new MutationObserver(redrawAll).observe(document.documentElement, { attributeFilter: ["data-theme"] });
matchMedia("print").addEventListener("change", redrawAll);

const FRAME =
  '<div class="rf-chart"><p class="rf-chart-title"></p><div class="rf-plot"></div><div class="rf-chart-key"></div></div>';

// Makes `container` show these charts, redrawing only those that have changed.
export function showCharts(container, charts) {
  for (const frame of [...container.children].slice(charts.length)) {
    const plot = frame.querySelector(".rf-live");
    if (drawn.delete(plot)) {
      resizes.unobserve(plot);
      Plotly.purge(plot);
    }
    frame.remove();
  }
  while (container.children.length < charts.length) container.insertAdjacentHTML("beforeend", FRAME);
  return Promise.all(charts.map((text, i) => showChart(container.children[i], text)));
}

function showChart(frame, text) {
  let plot = frame.querySelector(".rf-live");
  if (!plot) {
    plot = Object.assign(document.createElement("div"), { className: "rf-live", role: "img" });
    frame.querySelector(".rf-plot").append(plot);
    sizes.set(plot, measure(plot));
    resizes.observe(plot);
  }
  if (drawn.get(plot) === text) return null;
  drawn.set(plot, text);
  const { title, label, legend } = JSON.parse(text);
  plot.setAttribute("aria-label", label);
  frame.querySelector(".rf-chart-title").textContent = title;
  frame.querySelector(".rf-chart-key").innerHTML = legend;
  return draw(plot);
}
