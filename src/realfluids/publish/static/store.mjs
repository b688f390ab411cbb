// Where the browser keeps the runtime's files for use offline. worker/service.js names its caches in the same way.
import settings from "./settings.mjs";

export const ROOT = new URL("../../../", import.meta.url).href;

export const addressOf = (/** @type {{path: string}} */ { path }) => new URL(path, import.meta.url).href;

/** Opens the cache of the runtime's folder, and rejects where the browser allows none. */
export const openRuntimeCache = async () => caches.open(`${ROOT} ${settings.runtime?.split("/").at(-2)}`);
