// The exercises' code boxes and answer checks. Only code typed on the page is ever run, never code from a link.
import { draftOf } from "./drafts.mjs";
import { part } from "./patch.mjs";
import * as python from "./python.mjs";
import { showFailure, showProgress } from "./status.mjs";

const BOX = `<textarea aria-label="Python code of the exercise" spellcheck="false" wrap="off" autocapitalize="off"></textarea>
<div class="rf-actions"><button type="button">Run</button><button type="button" disabled>Stop</button>
<button type="button">Start over</button><span class="rf-hint">Ctrl+Enter runs it</span></div>
<div class="rf-output" role="status"><pre></pre><pre class="rf-error"></pre></div>`;

export function makeEditable(/** @type {Element} */ cell) {
  const starter = part(cell, "pre").textContent.trimEnd();
  const draft = draftOf(starter);
  const box = Object.assign(document.createElement("div"), { className: "rf rf-exercise", innerHTML: BOX });
  const code = part(box, "textarea");
  const [run, stop, startOver] = box.querySelectorAll("button");
  const [printed, failed] = box.querySelectorAll("pre");
  const show = (output = "", error = "") => ([printed.textContent, failed.textContent] = [output, error]);
  const fit = () => (code.rows = Math.min(code.value.split("\n").length + 1, 25));
  const changed = () => {
    fit();
    draft.save(code.value);
  };

  code.value = draft.load();
  fit();
  startOver.onclick = () => {
    code.value = starter;
    changed();
    show("");
  };
  code.oninput = changed;
  code.onfocus = () => python.exercises.start();
  code.onkeydown = (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run.click();
  };
  stop.onclick = () => python.exercises.end(new python.Stopped());
  run.onclick = async () => {
    [run.disabled, stop.disabled] = [true, false];
    show("Running…");
    try {
      const { output, error } = await python.exercises.ask("run", [code.value], (progress) =>
        progress.fraction < 1 ? showProgress(printed, progress) : show("Running…"),
      );
      show(output || (error ? "" : "Done. Use print() to see a value."), error);
    } catch (error) {
      if (error instanceof python.Stopped) show("Stopped.");
      else show("", error instanceof python.Unavailable ? `${error.message} Press Run to try again.` : error.message);
    }
    [run.disabled, stop.disabled] = [false, true];
  };
  cell.replaceChildren(box);
}

export function enableCheck(/** @type {HTMLElement} */ form) {
  const [entry, said] = [part(form, "input"), part(form, ".rf-verdict")];
  const say = (/** @type {boolean | ""} */ correct, /** @type {string} */ sentence) =>
    ([said.dataset.correct, said.textContent] = [String(correct), sentence]);
  const check = async () => {
    say("", "Checking…");
    const key = form.dataset.key ?? "";
    try {
      say(...(await python.ask("mark", [entry.value, key], (now) => showProgress(said, now))));
    } catch (error) {
      if (error instanceof python.Unavailable) showFailure(said, error.message, check);
      else say("", error.message);
    }
  };
  part(form, "button").disabled = false;
  entry.onfocus = () => python.calculators.start();
  entry.oninput = () => say("", "");
  form.onsubmit = (event) => {
    event.preventDefault();
    check();
  };
}
