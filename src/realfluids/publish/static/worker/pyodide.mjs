// Loads Pyodide, and makes up for three things that its loader lacks.
import settings from "../settings.mjs";
import { addressOf } from "../store.mjs";
import { failure } from "./downloads.mjs";

/** @import { Downloads } from "./downloads.mjs" */
/** @typedef {{mkdirTree(path: string): void, writeFile(path: string, data: Uint8Array, how: object): void}} Disk */
/** @typedef {{FS: Disk, pyimport(name: string): object, setInterruptBuffer(buffer: Int32Array): void}} Python */

// The standard library comes in a pack, but the loader insists on a zip file.
const EMPTY_ZIP = new Blob(["PK\x05\x06", new Uint8Array(18)]);

/** The loader waits for ever if its WebAssembly fails, so this step is taken over. Rejects when that fails. */
function watchWebAssembly(/** @type {Downloads} */ downloads) {
  const streaming = WebAssembly.instantiateStreaming;
  /** @type {typeof streaming} */
  const instantiate = async (asked, imports) => {
    const response = await downloads.response(settings.wasm, Promise.resolve(asked));
    const copy = downloads.bytes(settings.wasm, response.clone());
    // Streaming is faster, but refuses a file that the host serves under another media type.
    const [bytes, made] = await Promise.all([copy, streaming(response, imports).catch(() => null)]);
    if (made) return made;
    if (bytes.length !== settings.wasm.size) throw failure(settings.wasm.path, "it arrived damaged or cut short");
    return WebAssembly.instantiate(bytes, imports).catch((error) => {
      throw new Error(`This browser cannot run it, and may need an update (${error.message}).`);
    });
  };
  return new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = (asked, imports) => {
      WebAssembly.instantiateStreaming = streaming;
      const made = instantiate(asked, imports);
      made.catch(reject);
      return made;
    };
  });
}

// On iOS 18 and iPadOS 18, WebKit crashes in the wasm-gc code that Python calls C functions through (Pyodide's issues
// 5428 and 5670). Python takes a slower way if that code does not compile. An iPad calls itself a Mac, so Macs get it too.
function avoidOldWebKitCrash() {
  const agent = navigator.userAgent;
  if (!agent.includes("AppleWebKit") || agent.includes("Chrome/") || Number(agent.match(/Version\/(\d+)/)?.[1]) >= 26) {
    return;
  }
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [bytes]) {
      const module = new Module(bytes);
      if (Module.exports(module).some(({ name }) => name === "trampoline_call")) throw new WebAssembly.CompileError();
      return module;
    },
  });
}

function importScript(/** @type {string} */ name) {
  const path = settings.runtime + name;
  return import(addressOf({ path })).catch(() => Promise.reject(failure(path, "it is missing, or of the wrong type")));
}

/**
 * @param {Downloads} downloads
 * @param {{env: object, stdout(): void, fsInit(files: Disk): void}} options for Pyodide's own `loadPyodide`
 * @returns {Promise<Python>}
 */
export async function loadPyodide(downloads, options) {
  avoidOldWebKitCrash();
  const module = importScript("pyodide.asm.mjs");
  const load = async () => {
    const loader = await importScript("pyodide.mjs");
    return loader.loadPyodide({
      indexURL: addressOf({ path: settings.runtime ?? "" }),
      stdLibURL: URL.createObjectURL(EMPTY_ZIP),
      lockFileContents: settings.lockFile,
      createPyodideModule: async (/** @type {object} */ moduleSettings) => (await module).default(moduleSettings),
      ...options,
      env: { PYTHONPATH: settings.library, ...options.env },
    });
  };
  const [python] = await Promise.race([Promise.all([load(), module]), watchWebAssembly(downloads)]);
  // WebKit ends a worker only once it runs JavaScript. With this buffer to check, even an endless loop does.
  python.setInterruptBuffer(new Int32Array(1));
  return python;
}
