// Answers the pages' requests with Python. It runs as a worker that they share, or as one page's own.
import { DownloadError } from "./downloads.mjs";
import { call, forget, isFatal, startPython } from "./interpreter.mjs";

/** @import { FromWorker, Progress, ToWorker } from "../messages" */
/** @typedef {{id: string, send: (message: FromWorker) => void}} Page */

/** @type {Set<Page>} */
const pages = new Set();
let lastPage = 0;

let /** @type {ReturnType<typeof startPython> | undefined} */ starting;
let /** @type {import("./pyodide.mjs").Python | undefined} */ python;
/** @type {Progress} */
let progress = { sentence: "Starting Python in your browser…", fraction: 0 };
/** @type {Set<(progress: Progress) => void>} */
const watchers = new Set();

function start() {
  starting ??= startPython((reached) => {
    progress = reached;
    for (const watcher of watchers) watcher(progress);
  }).then((started) => (python = started));
  return starting;
}

// A browser remembers a module that failed to load, so only a new worker can try again.
function end(/** @type {string} */ sentence) {
  for (const page of pages) page.send({ kind: "ended", sentence });
  self.close();
}

async function answer(/** @type {Page} */ page, /** @type {Extract<ToWorker, {kind: "ask"}>} */ { id, name, args }) {
  const report = (/** @type {Progress} */ reached) => page.send({ kind: "progress", id, progress: reached });
  if (!python) {
    report(progress);
    watchers.add(report);
    try {
      python = await start();
    } catch (error) {
      return end(`Python could not start. ${error.message}`);
    }
    watchers.delete(report);
    report({ ...progress, fraction: 1 });
  }
  try {
    page.send({ kind: "result", id, json: await call(python, page.id, name, args, report) });
  } catch (error) {
    const sentence = String(error.message).trim().split("\n").pop() ?? "";
    if (isFatal(error)) end(`Python has crashed, perhaps for lack of memory (${sentence}).`);
    else page.send({ kind: error instanceof DownloadError ? "unavailable" : "error", id, sentence });
  }
  if (!pages.has(page)) forget(page.id);
}

function connect(/** @type {MessagePort | DedicatedWorkerGlobalScope} */ port) {
  /** @type {Page} */
  const page = { id: String(++lastPage), send: (message) => port.postMessage(message) };
  pages.add(page);
  port.onmessage = (/** @type {MessageEvent<ToWorker>} */ { data: message }) => {
    if (message.kind === "ask") answer(page, message);
    if (message.kind === "start") start().catch(() => {}); // The first request reports a failure.
    if (message.kind === "leave" && pages.delete(page)) forget(page.id);
  };
  return page;
}

/** Takes a lock for the rest of this worker's life, and gives its name. Insecure sites have no locks. */
function holdLock() {
  const name = `realfluids-${Math.random()}`;
  return new Promise((held) => navigator.locks?.request(name, () => new Promise(() => held(name))).catch(() => {}));
}

if ("onconnect" in self) {
  const held = holdLock();
  self.onconnect = (/** @type {MessageEvent} */ { ports: [port] }) => {
    const page = connect(port);
    held.then((lock) => page.send({ kind: "alive", lock }));
  };
} else {
  connect(/** @type {DedicatedWorkerGlobalScope} */ (/** @type {unknown} */ (self)));
}
