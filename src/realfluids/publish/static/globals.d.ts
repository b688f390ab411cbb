// What the page's scripts find on `window`, and the types that they share.

declare const Plotly: {
  react(plot: Element, traces: object[], layout: object, config: object): Promise<unknown>;
  animate(plot: Element, frame: object, options: object): Promise<unknown>;
  toImage(figure: object, options: object): Promise<string>;
  purge(plot: Element): void;
};

interface Window {
  /** The worker that the page's first line started: see publish/extension.py. */
  earlyWorker?: Worker | SharedWorker | null;
}

// A chart and a button send these events to a calculator's form.
interface HTMLElementEventMap {
  "rf-point": CustomEvent<{ gesture: string; place: string }>;
  "rf-set-up": CustomEvent<string>;
}

/** A box or a menu of a form, in which the reader enters something. */
type Entry = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
/** The type of the element that a selector finds. */
type Part<Selector> = Selector extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Selector] : HTMLElement;

/** A chart as views/plotly_spec.py describes it. Only a chart that can be dragged on has a `handle`. */
type Chart = {
  title: string;
  label: string;
  legend: string;
  handle?: string;
  xaxis: Axis;
  yaxis: Axis;
  traces: Trace[];
};
type Trace = { look: Look; points: Points };
type Axis = { title: { text: string }; type: "log" | "linear"; range: [number, number] };
type Look = { tint: string; mode: string; fill?: string; meta?: "state"; line?: object; marker?: object };
/** The numbers of a trace are packed as base64. */
type Points = { x: string; y: string; customdata?: string[]; name?: string };
type Size = { width: number; height: number };
/** plotly.js keeps its own axes on the element that it draws in. `c2p` turns a number into pixels. */
type Plot = HTMLElement & { _fullLayout?: Record<"xaxis" | "yaxis", { c2p(number: number): number; _length: number }> };
