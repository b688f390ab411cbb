// The buttons that enlarge and save a chart or a drawing.
import { part } from "./patch.mjs";

const ICONS = {
  enlarge: "M9.5 2H14v4.5M14 2 9.5 6.5M6.5 14H2V9.5M2 14l4.5-4.5",
  close: "M3 3l10 10M13 3 3 13",
  save: "M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11",
};

function show(/** @type {HTMLElement} */ button, /** @type {keyof typeof ICONS} */ icon, /** @type {string} */ label) {
  button.innerHTML = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[icon]}"/></svg>`;
  button.title = button.ariaLabel = label;
}

export function saveFile(/** @type {string} */ name, /** @type {string} */ href) {
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

// `image()` gives a file's extension and address. `prepare()` is awaited before either button acts.
/** @type {(frame: HTMLElement, image: () => string[] | Promise<string[]>, prepare?: () => Promise<void>) => void} */
export function addTools(frame, image, prepare = async () => {}) {
  const tools = Object.assign(document.createElement("div"), { className: "rf-picture-tools" });
  const [save, enlarge] = [0, 1].map(() => tools.appendChild(document.createElement("button")));
  save.type = enlarge.type = "button";
  show(save, "save", "Save this picture");
  save.onclick = async () => {
    await prepare();
    const [extension, href] = await image();
    const title = part(frame, ".rf-chart-title").textContent;
    saveFile(`${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.${extension}`, href);
  };
  show(enlarge, "enlarge", "Enlarge this picture");
  // As a popover the picture lies above the page, and closes on Escape, without leaving its place in the document.
  enlarge.hidden = !frame.showPopover;
  enlarge.onclick = async () => {
    if (frame.popover) return frame.hidePopover();
    await prepare();
    frame.popover = "auto";
    frame.showPopover();
    show(enlarge, "close", "Close the enlarged picture");
  };
  frame.addEventListener("toggle", ({ newState }) => {
    if (newState === "open") return;
    frame.popover = null;
    show(enlarge, "enlarge", "Enlarge this picture");
    if (document.activeElement === document.body) enlarge.focus({ preventScroll: true });
  });
  frame.append(tools);
}

// A drawing as a file of its own, with the theme's colors written in.
export function drawingImage(/** @type {Element} */ frame) {
  const [svg, style] = [document.importNode(part(frame, "[data-drawing]"), true), getComputedStyle(frame)];
  svg.style.cssText = "background:var(--rf-paper);font-family:sans-serif;stroke-linejoin:round;stroke-linecap:round";
  const text = new XMLSerializer()
    .serializeToString(svg)
    .replace(/var\((--rf-\w+)\)/g, (_, name) => style.getPropertyValue(name).trim());
  return ["svg", `data:image/svg+xml,${encodeURIComponent(text)}`];
}
