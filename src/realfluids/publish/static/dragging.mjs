// Turns clicks and drags on a chart into places on its axes. Python knows which inputs those stand for.
import { MARGIN, statePoints } from "./plotting.mjs";

const REACH = 32; // pixels from a state within which a finger takes hold of it
const SLOP = 6; // pixels that a finger may move and still be tapping
let gestures = 0;

// Between the window's pixels and the axes' numbers, as they are at this moment.
function geometry(/** @type {Element} */ plot, /** @type {Chart} */ chart) {
  const box = plot.getBoundingClientRect();
  const along = (
    /** @type {Axis} */ { range: [low, high], type },
    /** @type {number} */ from,
    /** @type {number} */ to,
  ) => ({
    holds: (/** @type {number} */ pixel) => Math.abs(pixel - (from + to) / 2) <= Math.abs(to - from) / 2 + SLOP,
    number(/** @type {number} */ pixel) {
      const place = low + (high - low) * Math.min(Math.max((pixel - from) / (to - from), 0), 1);
      return type === "log" ? 10 ** place : place;
    },
    pixel: (/** @type {number} */ number) =>
      from + ((to - from) * ((type === "log" ? Math.log10(number) : number) - low)) / (high - low),
  });
  return {
    x: along(chart.xaxis, box.left + MARGIN.l, box.right - MARGIN.r),
    y: along(chart.yaxis, box.bottom - MARGIN.b, box.top + MARGIN.t),
  };
}

// `dragged()` gives the chart while it can be dragged on. The plot sends "rf-point" and then "rf-release" events.
export function followPointer(/** @type {HTMLElement} */ plot, /** @type {() => Chart | null} */ dragged) {
  plot.addEventListener("pointerdown", (down) => {
    const chart = dragged();
    if (!chart || down.button || !down.isPrimary) return;
    const axes = geometry(plot, chart);
    if (axes.x.holds(down.clientX) && axes.y.holds(down.clientY)) follow(plot, chart, axes, down);
  });
  // Elsewhere than on the state, a finger that moves up or down scrolls the page.
  const holdState = (/** @type {TouchEvent} */ event) => {
    const chart = dragged();
    if (!chart || event.touches.length > 1) return;
    const [{ x, y }, { clientX, clientY }] = [geometry(plot, chart), event.touches[0]];
    const near = (/** @type {number[]} */ [across, up]) =>
      Math.hypot(x.pixel(across) - clientX, y.pixel(up) - clientY) < REACH;
    if (statePoints(chart).some(near)) event.preventDefault();
  };
  plot.addEventListener("touchstart", holdState, { passive: false, capture: true });
}

/** @type {(plot: Element, chart: Chart, axes: ReturnType<typeof geometry>, down: PointerEvent) => void} */
function follow(plot, chart, axes, down) {
  // The chart itself may be replaced on the way, so the listeners are on the window and the events go to the form.
  const [form, gesture, ended] = [plot.closest("form"), String(++gestures), new AbortController()];
  const point = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    const place = JSON.stringify([chart.handle, axes.x.number(clientX), axes.y.number(clientY)]);
    form?.dispatchEvent(new CustomEvent("rf-point", { detail: { gesture, place } }));
  };
  /** @type {(type: `pointer${"move" | "up" | "cancel"}`, listener: (event: PointerEvent) => void) => void} */
  const on = (type, listener) =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), { signal: ended.signal });
  const end = () => {
    ended.abort();
    plot.classList.remove("rf-dragging");
    form?.dispatchEvent(new CustomEvent("rf-release"));
  };
  let moving = down.pointerType !== "touch";
  plot.classList.add("rf-dragging");
  if (moving) point(down);
  on("pointermove", (event) => {
    const [across, up] = [Math.abs(event.clientX - down.clientX), Math.abs(event.clientY - down.clientY)];
    moving ||= across > SLOP || up > 4 * SLOP;
    if (moving) point(event);
  });
  on("pointerup", (event) => {
    if (!moving) point(event);
    end();
  });
  on("pointercancel", end);
}
