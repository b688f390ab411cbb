// Tells the reader how far Python has come, or what failed and how to try again.
import { part } from "./patch.mjs";

/** @import { Progress } from "./messages" */

export function showProgress(/** @type {Element} */ line, /** @type {Progress} */ { sentence, fraction }) {
  // The words change seldom, because a screen reader speaks each change.
  if (line.textContent !== `${sentence} ` || !line.querySelector("progress")) {
    line.replaceChildren(`${sentence} `, Object.assign(document.createElement("progress"), { ariaLabel: sentence }));
  }
  part(line, "progress").value = fraction;
}

/** @type {Map<Element, () => void>} */
const retries = new Map();

// What failed for one calculator has failed for all, so each button retries them all.
function retryAll() {
  const failed = [...retries].filter(([line]) => line.querySelector(".rf-retry"));
  retries.clear();
  for (const [line, retry] of failed) {
    line.textContent = "Trying again…";
    retry();
  }
}

/** @type {(line: Element, sentence: string, retry: () => void) => void} */
export function showFailure(line, sentence, retry) {
  const button = Object.assign(document.createElement("button"), { type: "button", className: "rf-retry" });
  button.textContent = "Try again";
  button.onclick = retryAll;
  line.replaceChildren(`${sentence} `, button);
  retries.set(line, retry);
}

addEventListener("online", retryAll);
