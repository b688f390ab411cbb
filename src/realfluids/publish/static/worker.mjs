// Runs the realfluids package in Pyodide, off the page's thread.
import settings from "./settings.mjs";

const here = (path) => new URL(path, import.meta.url).href;
const MODULES = { update: "browser", download: "browser", run: "browser_console", mark: "marking" };

async function fetched(name) {
  const response = await fetch(here(name));
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  return response.arrayBuffer();
}

async function start() {
  const archives = Promise.all([fetched(settings.runtime + settings.numpy), fetched("realfluids.zip")]);
  archives.catch(() => {}); // reported where it is awaited
  const { loadPyodide } = await import(here(`${settings.runtime}pyodide.mjs`));
  const python = await loadPyodide({
    indexURL: here(settings.runtime),
    lockFileURL: here("pyodide-lock.json"),
    stdout: () => {},
  });
  // Unpacked like this, numpy compiles only the extension modules that are imported; loadPackage compiles them all.
  for (const archive of await archives) python.unpackArchive(archive, "zip");
  python.pyimport("realfluids");
  return python;
}

const ON_DEMAND = {
  scipy: (python) => python.loadPackage("scipy", { messageCallback: () => {} }),
  openpyxl: async (python) => python.unpackArchive(await fetched("openpyxl.zip"), "zip"),
};

async function call(python, id, name, args) {
  const tried = new Set();
  for (;;) {
    try {
      return python.pyimport(`realfluids.views.${MODULES[name]}`)[name](...args);
    } catch (error) {
      const missing = error.type === "ModuleNotFoundError" && error.message.match(/module (?:named )?'(\w+)/)?.[1];
      if (!Object.hasOwn(ON_DEMAND, missing) || tried.has(missing)) throw error;
      tried.add(missing);
      postMessage({ id, loading: missing });
      await ON_DEMAND[missing](python);
      python.runPython("import importlib; importlib.invalidate_caches()");
    }
  }
}

const started = start();
started.catch(() => {}); // reported in answer to the first request

onmessage = async ({ data: { id, name, args } }) => {
  const python = await started.catch((error) => postMessage({ failure: String(error.message) }));
  try {
    if (python) postMessage({ id, result: await call(python, id, name, args) });
  } catch (error) {
    postMessage({ id, error: String(error.message).trim().split("\n").pop() });
  }
};
