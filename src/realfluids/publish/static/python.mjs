// The page's one Python worker. It starts when first needed, and again after being stopped.
import settings from "./settings.mjs";

export const hasRuntime = settings.runtime !== null;
export const NO_RUNTIME = "This copy of the handbook was built without the browser's Python, so it cannot compute.";

export class Stopped extends Error {}

const waiting = new Map();
let worker = null;
let lastId = 0;
// Counts the workers that have ended. What Python held is lost when it changes.
export let generation = 0;

function end(error) {
  worker?.terminate();
  worker = null;
  generation += 1;
  for (const { reject } of waiting.values()) reject(error);
  waiting.clear();
}

export const stop = () => end(new Stopped());

export function start() {
  if (worker || !hasRuntime) return;
  // A page with calculators has started one in its first line.
  worker = window.earlyWorker ?? new Worker(new URL("worker.mjs", import.meta.url), { type: "module" });
  window.earlyWorker = null;
  worker.onerror = (event) => end(new Error(`Python could not start: ${event.message ?? "a file is missing"}`));
  worker.onmessage = ({ data }) => {
    if (data.failure) return end(new Error(`Python could not start: ${data.failure}`));
    const request = waiting.get(data.id);
    if (data.loading) return request?.onLoading?.(data.loading);
    waiting.delete(data.id);
    if ("error" in data) request?.reject(new Error(data.error));
    else request?.resolve(JSON.parse(data.result));
  };
}

// `onLoading` hears the name of a package that must be fetched first.
export function ask(name, args, onLoading) {
  if (!hasRuntime) return Promise.reject(new Error(NO_RUNTIME));
  start();
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, { resolve, reject, onLoading });
    worker.postMessage({ id: lastId, name, args });
  });
}
