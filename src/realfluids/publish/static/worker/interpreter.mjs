// Starts Python with the realfluids package, and calls into it.
import settings from "../settings.mjs";
import { Downloads } from "./downloads.mjs";
import { loadPyodide } from "./pyodide.mjs";

/** @import { Progress } from "../messages" */
/** @import { Disk, Python } from "./pyodide.mjs" */
/** @typedef {(progress: Progress) => void} Report */

/** @type {Record<string, string>} The module in realfluids.views of each call that is not in `browser`. */
const MODULES = { run: "browser_console", mark: "marking" };
const DOWNLOADING = 0.7; // its share of the progress bar

/** Writes a pack's files, as publish/packs.py describes them, into Python's file system. */
function unpack(/** @type {Disk} */ fileSystem, /** @type {Uint8Array} */ pack) {
  let start = pack.indexOf(10) + 1;
  const folders = new Set();
  for (const [path, size] of JSON.parse(new TextDecoder().decode(pack.subarray(0, start)))) {
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) fileSystem.mkdirTree(folder);
    folders.add(folder);
    fileSystem.writeFile(path, pack.subarray(start, start + size), { canOwn: true });
    start += size;
  }
}

export async function startPython(/** @type {Report} */ report) {
  const downloads = new Downloads([settings.wasm, ...settings.atStart], (fraction) =>
    report({ sentence: "Downloading Python…", fraction: DOWNLOADING * fraction }),
  );
  const packs = Promise.all(settings.atStart.map((file) => downloads.pack(file)));
  const starting = (/** @type {number} */ fraction) =>
    report({ sentence: "Starting Python in your browser…", fraction });
  const loading = loadPyodide(downloads, {
    // This process is ours alone, so CoolProp may be started the fast way.
    env: { REALFLUIDS_FAST_START: "1" },
    stdout: () => {},
    fsInit: async (fileSystem) => {
      for (const pack of await packs) unpack(fileSystem, pack);
      starting(0.75);
    },
  });
  const [python] = await Promise.race([Promise.all([loading, packs]), downloads.stalled]);
  starting(0.85);
  const imports = view(python, "browser_imports");
  for (const [name, { modules }] of Object.entries(settings.onDemand)) imports.ask_for(name, ...modules);
  starting(0.95);
  return python;
}

/** @type {Map<string, {installed: Promise<void>, reports: Set<Report>}>} */
const packages = new Map();

const loadingOf = (/** @type {string} */ name) => `Loading ${name === "more" ? "more of Python" : name}, once…`;

async function install(/** @type {Python} */ python, /** @type {string} */ name, /** @type {Set<Report>} */ reports) {
  const file = settings.onDemand[name];
  const downloads = new Downloads([file], (fraction) => {
    for (const report of reports) report({ sentence: loadingOf(name), fraction: 0.9 * fraction });
  });
  try {
    unpack(python.FS, await Promise.race([downloads.savedPack(file), downloads.stalled]));
    view(python, "browser_imports").notice_new_files();
  } finally {
    downloads.finish();
    packages.delete(name);
  }
}

/** Calls that need the same package wait for one download. */
function installOnce(/** @type {Python} */ python, /** @type {string} */ name, /** @type {Report} */ report) {
  const reports = packages.get(name)?.reports.add(report) ?? new Set([report]);
  const installed = packages.get(name)?.installed ?? install(python, name, reports);
  packages.set(name, { installed, reports });
  return installed;
}

const modules = new Map();

function view(/** @type {Python} */ python, /** @type {string} */ name) {
  if (!modules.has(name)) modules.set(name, python.pyimport(`realfluids.views.${name}`));
  return modules.get(name);
}

export const isFatal = (/** @type {{pyodide_fatal_error?: boolean}} */ error) => Boolean(error.pyodide_fatal_error);

/** Drops the forms of a page that has closed. */
export const forget = (/** @type {string} */ page) => modules.get("browser")?.forget(page);

/**
 * Gives the call's result, as JSON. A call that asks for a package is repeated once the package is there.
 * @type {(python: Python, page: string, name: string, args: unknown[], report: Report) => Promise<string>}
 */
export async function call(python, page, name, args, report) {
  const installed = new Set();
  for (;;) {
    let result;
    let failure;
    try {
      result =
        name in MODULES ? view(python, MODULES[name])[name](...args) : view(python, "browser")[name](...args, page);
    } catch (error) {
      if (isFatal(error)) throw error;
      failure = error;
    }
    const wanted = view(python, "browser_imports").take_request();
    if (!wanted || installed.has(wanted)) return failure ? Promise.reject(failure) : result;
    installed.add(wanted);
    await installOnce(python, wanted, report);
    report({ sentence: loadingOf(wanted), fraction: 1 });
  }
}
