// Fetches the runtime's files, counts their bytes, and turns every failure into a sentence.
import { addressOf, openRuntimeCache } from "../store.mjs";

/** @import { RuntimeFile } from "../settings.mjs" */

const PATIENCE = 30_000; // milliseconds without a byte, after which a download counts as failed

export class DownloadError extends Error {}

export function failure(/** @type {string} */ path, why = "the connection failed") {
  return new DownloadError(`The file ${path.split("/").pop()} could not be downloaded: ${why}.`);
}

/** Some files that are fetched together. */
export class Downloads {
  #received = 0;
  #total;
  #onFraction;
  #timer = 0;
  #fail = () => {};

  constructor(/** @type {RuntimeFile[]} */ files, /** @type {(fraction: number) => void} */ onFraction) {
    this.#total = files.reduce((sum, file) => sum + file.size, 0);
    this.#onFraction = onFraction;
    /** @type {Promise<never>} It rejects if the network falls silent before the files are whole. */
    this.stalled = new Promise((_, reject) => {
      this.#fail = () => reject(new DownloadError("The download has stalled."));
    });
    this.#count(0);
  }

  #count(/** @type {number} */ bytes) {
    const percent = () => Math.floor((100 * this.#received) / this.#total);
    const before = percent();
    this.#received += bytes;
    if (!bytes || percent() > before) this.#onFraction(Math.min(percent(), 100) / 100);
    clearTimeout(this.#timer);
    if (this.#received < this.#total) this.#timer = setTimeout(this.#fail, PATIENCE);
  }

  finish() {
    clearTimeout(this.#timer);
  }

  /** The answer to a request for the file, if it is a good one. */
  async response(/** @type {RuntimeFile} */ file, asked = fetch(addressOf(file))) {
    const unanswered = () => Promise.reject(failure(file.path));
    let response = await asked.catch(unanswered);
    // The browser's cache may hold an old error.
    if (!response.ok) response = await fetch(addressOf(file), { cache: "reload" }).catch(unanswered);
    if (!response.ok) throw failure(file.path, `the server answered ${response.status}`);
    return response;
  }

  async bytes(/** @type {RuntimeFile} */ file, /** @type {Response} */ response, gzipped = false) {
    const counter = new TransformStream({
      transform: (chunk, output) => {
        this.#count(chunk.length);
        output.enqueue(chunk);
      },
    });
    const counted = (response.body ?? new Blob().stream()).pipeThrough(counter);
    const whole = new Response(gzipped ? counted.pipeThrough(new DecompressionStream("gzip")) : counted).arrayBuffer();
    try {
      return new Uint8Array(await whole);
    } catch {
      throw failure(file.path, "it arrived damaged or cut short");
    }
  }

  async pack(/** @type {RuntimeFile} */ file) {
    return this.bytes(file, await this.response(file), true);
  }

  /** A pack that the service worker leaves out. It is saved here, since a reader who needed it once will again. */
  async savedPack(/** @type {RuntimeFile} */ file) {
    const cache = await openRuntimeCache().catch(() => null);
    const saved = await cache?.match(addressOf(file), { ignoreVary: true });
    if (saved) return this.bytes(file, saved, true);
    const response = await this.response(file);
    const copy = response.clone();
    const content = await this.bytes(file, response, true);
    cache?.put(addressOf(file), copy).catch(() => {}); // Storage may be full.
    return content;
  }
}
