// Keeps a calculator's pictures in step with their descriptions from Python, doing as little as each change allows.
import { LiveChart, REST } from "./live-chart.mjs";
import { part, patch } from "./patch.mjs";
import { addTools, drawingImage } from "./picture-tools.mjs";

const CHART =
  '<div class="rf-chart"><p class="rf-chart-title"></p><div class="rf-plot"></div><div class="rf-chart-key"></div></div>';
const DRAWING = '<div class="rf-drawing"><div></div></div>';

/** @type {Map<Element, {text?: string, drawn?: string, inView?: boolean, timer?: number, live?: LiveChart}>} */
const pictures = new Map();

// A picture off the screen is drawn when it comes into view, or once the inputs rest.
const views = new IntersectionObserver((entries) => {
  for (const { target: frame, isIntersecting } of entries) {
    const picture = pictures.get(frame);
    if (picture) picture.inView = isIntersecting;
    if (isIntersecting) catchUp(frame);
  }
});
addEventListener("beforeprint", () => [...pictures.keys()].map(catchUp));

const isDrawing = (/** @type {string} */ text) => text.startsWith('{"drawing"');

export function showPictures(/** @type {Element} */ container, /** @type {string[]} */ texts) {
  for (const frame of [...container.children].slice(texts.length)) remove(frame);
  return Promise.all(texts.map((text, i) => showPicture(frameFor(container, i, text), text)));
}

function remove(/** @type {Element} */ frame) {
  clearTimeout(pictures.get(frame)?.timer);
  pictures.get(frame)?.live?.remove();
  pictures.delete(frame);
  views.unobserve(frame);
  frame.remove();
}

function frameFor(/** @type {Element} */ container, /** @type {number} */ i, /** @type {string} */ text) {
  const [old, html] = [container.children[i], isDrawing(text) ? DRAWING : CHART];
  if (!old) container.insertAdjacentHTML("beforeend", html);
  else if (old.matches(".rf-drawing") !== isDrawing(text)) {
    old.insertAdjacentHTML("afterend", html);
    remove(old);
  }
  return /** @type {HTMLElement} */ (container.children[i]);
}

function showPicture(/** @type {HTMLElement} */ frame, /** @type {string} */ text) {
  const picture = pictures.get(frame) ?? {};
  if (!pictures.has(frame)) {
    const { top, bottom } = frame.getBoundingClientRect();
    pictures.set(frame, Object.assign(picture, { inView: top < innerHeight && bottom > 0 }));
    views.observe(frame);
    const image = () => picture.live?.image() ?? drawingImage(frame);
    addTools(frame, image, async () => void (await catchUp(frame)));
  }
  picture.text = text;
  clearTimeout(picture.timer);
  if (picture.inView) return catchUp(frame);
  picture.timer = setTimeout(catchUp, REST, frame);
}

function catchUp(/** @type {Element} */ frame) {
  const picture = pictures.get(frame);
  if (!picture?.text || picture.drawn === picture.text) return;
  picture.drawn = picture.text;
  const described = JSON.parse(picture.text);
  if (described.drawing) return patch(part(frame, ":scope > *"), described.drawing);
  picture.live ??= new LiveChart(/** @type {HTMLElement} */ (frame));
  return picture.live.show(described);
}
