// A page's line to one Python worker, which starts when first needed and again after it has ended.

/** @import { Calls, FromWorker, Progress, ToWorker } from "./messages" */

/** The worker was ended on purpose, and what Python held is lost. */
export class Stopped extends Error {}
/** Python, or a package, could not be had. The message is a sentence for the reader, and asking again tries again. */
export class Unavailable extends Error {}

const SCRIPT = new URL("worker/main.mjs", import.meta.url);
// With `extendedLifetime` the worker outlasts the moment between two pages. The page's first line has these too.
const OPTIONS = /** @type {const} */ ({ type: "module", extendedLifetime: true });

export class Connection {
  /** @type {Worker | MessagePort | null} */
  #port = null;
  /** @type {Map<number, {message: ToWorker, resolve: Function, reject: Function, onProgress?: Function}>} */
  #waiting = new Map();
  #lastId = 0;
  #shared;
  #onEnd;

  /** A `shared` worker serves every page of the book, where the browser allows. `onEnd` hears that it has ended. */
  constructor(/** @type {{shared: boolean, onEnd?: () => void}} */ { shared, onEnd = () => {} }) {
    this.#shared = shared;
    this.#onEnd = onEnd;
  }

  #newWorker() {
    if (this.#shared) {
      const early = window.earlyWorker;
      window.earlyWorker = null;
      try {
        return early ?? new SharedWorker(SCRIPT, OPTIONS);
      } catch {
        // This browser has no shared workers, or forbids them.
      }
    }
    return new Worker(SCRIPT, OPTIONS);
  }

  start() {
    if (this.#port) return;
    const worker = this.#newWorker();
    const port = "port" in worker ? worker.port : worker;
    this.#port = port;
    port.onmessage = ({ data }) => port === this.#port && this.#hear(data);
    worker.onerror = () => {
      if (port !== this.#port) return;
      if (port === worker) return this.end(new Unavailable("Python could not start: its scripts did not load."));
      this.#fallBack();
    };
    this.#send({ kind: "start" });
  }

  // Some browsers have shared workers that cannot run modules.
  #fallBack() {
    this.#shared = false;
    this.#port = null;
    this.start();
    for (const { message } of this.#waiting.values()) this.#send(message);
  }

  #send(/** @type {ToWorker} */ message) {
    this.#port?.postMessage(message);
  }

  #hear(/** @type {FromWorker} */ message) {
    if (message.kind === "alive") return this.#watch(message.lock);
    if (message.kind === "ended") return this.end(new Unavailable(message.sentence));
    const request = this.#waiting.get(message.id);
    if (message.kind === "progress") return request?.onProgress?.(message.progress);
    this.#waiting.delete(message.id);
    if (message.kind === "result") request?.resolve(JSON.parse(message.json));
    else request?.reject(message.kind === "error" ? new Error(message.sentence) : new Unavailable(message.sentence));
  }

  // No event tells that the browser has ended a shared worker, but its lock comes free.
  #watch(/** @type {string} */ lock) {
    const port = this.#port;
    const ended = () => port === this.#port && this.end(new Unavailable("The browser has ended Python."));
    this.watching = new AbortController();
    navigator.locks.request(lock, { mode: "shared", signal: this.watching.signal }, ended).catch(() => {});
  }

  /** Rejects every open request with `error`. A shared worker runs on for the other pages. */
  end(/** @type {Error} */ error) {
    if (!this.#port) return;
    this.watching?.abort();
    if (this.#port instanceof Worker) this.#port.terminate();
    else this.#send({ kind: "leave" });
    this.#port = null;
    this.#onEnd();
    for (const { reject } of this.#waiting.values()) reject(error);
    this.#waiting.clear();
  }

  /**
   * @template {keyof Calls} Name
   * @param {Name} name
   * @param {Parameters<Calls[Name]>} args
   * @param {(progress: Progress) => void} [onProgress]
   * @returns {Promise<ReturnType<Calls[Name]>>}
   */
  ask(name, args, onProgress) {
    this.start();
    const id = ++this.#lastId;
    /** @type {ToWorker} */
    const message = { kind: "ask", id, name, args };
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, { message, resolve, reject, onProgress });
      this.#send(message);
    });
  }
}
