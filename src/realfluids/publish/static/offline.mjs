// Saves the book for use offline once a calculator has run, and says at the foot of the page what is saved.
import settings from "./settings.mjs";
import { addressOf, openRuntimeCache, ROOT } from "./store.mjs";

// Milliseconds after the first answer, so that saving does not slow the page's own start.
const PAUSE = 2000;
const USES = { CoolProp: "today's reference equations", python_calamine: "opening workbooks" };
const line = document.querySelector(".rf-offline");

function say(/** @type {string} */ sentence, action = "") {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: action });
  button.onclick = () => save(true);
  line?.replaceChildren(`${sentence} `, ...(action ? [button] : []));
}

/** The large packages are saved only when a reader has used them, or asks. */
async function unsavedPackages() {
  const saved = new Set((await (await openRuntimeCache()).keys()).map((request) => request.url));
  const packages = Object.entries(USES).map(([name, use]) => ({ ...settings.onDemand[name], use }));
  return packages.filter((file) => !saved.has(addressOf(file)));
}

async function sayWhatIsSaved() {
  if (!(await navigator.serviceWorker.getRegistration(ROOT))?.active) return say("", "Save the book for use offline");
  const unsaved = await unsavedPackages();
  if (!unsaved.length) return say("The whole book works offline in this browser.");
  const megabytes = Math.ceil(unsaved.reduce((sum, file) => sum + file.size, 0) / 1e6);
  const lacking = unsaved.map((file) => file.use).join(" and ");
  say(`The book works offline in this browser, except for ${lacking}.`, `Save the rest (${megabytes} MB)`);
}

function activated(/** @type {ServiceWorkerRegistration} */ { active, installing, waiting }) {
  const worker = active ?? waiting ?? installing;
  return new Promise((resolve, reject) => {
    const look = () => {
      if (worker?.state === "activated") resolve(worker);
      if (!worker || worker.state === "redundant") reject(new Error("A file could not be saved"));
    };
    worker?.addEventListener("statechange", look);
    look();
  });
}

async function save(/** @type {boolean} */ withPackages) {
  say("Saving the book for use offline…");
  try {
    await activated(await navigator.serviceWorker.register(`${ROOT}service-worker.js`));
    if (withPackages) await (await openRuntimeCache()).addAll((await unsavedPackages()).map(addressOf));
    await sayWhatIsSaved();
  } catch {
    say("The book could not be saved for use offline.", "Try again");
  }
}

function saveOnceLive() {
  const observer = new MutationObserver(look);
  function look() {
    if (!document.querySelector("[data-calculator][data-live]")) return;
    observer.disconnect();
    setTimeout(save, PAUSE, false);
  }
  observer.observe(document.body, { subtree: true, attributeFilter: ["data-live"] });
  look();
}

try {
  await sayWhatIsSaved();
  // A reader who has asked the browser to spare their data gets only the button.
  if (!Reflect.get(navigator, "connection")?.saveData) saveOnceLive();
} catch {
  // There are no service workers on an insecure site, or where storage is forbidden.
}
