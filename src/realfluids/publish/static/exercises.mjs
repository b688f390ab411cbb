// The exercises' code boxes and answer checks. Only code typed on the page is ever run, never code from a link.
import * as python from "./python.mjs";

const BOX = `<textarea aria-label="Python code of the exercise" spellcheck="false" wrap="off" autocapitalize="off"></textarea>
<div class="rf-actions"><button type="button">Run</button><button type="button" disabled>Stop</button>
<button type="button">Start over</button><span class="rf-hint">Ctrl+Enter runs it</span></div>
<div class="rf-output" role="status"><pre></pre><pre class="rf-error"></pre></div>`;

export function makeEditable(cell) {
  const starter = cell.querySelector("pre").textContent.trimEnd();
  const box = Object.assign(document.createElement("div"), { className: "rf rf-exercise", innerHTML: BOX });
  const code = box.querySelector("textarea");
  const [run, stop, startOver] = box.querySelectorAll("button");
  const [printed, failed] = box.querySelectorAll("pre");
  const show = (output, error = "") => ([printed.textContent, failed.textContent] = [output, error]);
  const fit = () => (code.rows = Math.min(code.value.split("\n").length + 1, 25));

  const restart = () => {
    code.value = starter;
    fit();
    show("");
  };
  restart();
  startOver.onclick = restart;
  code.oninput = fit;
  code.onfocus = python.start;
  code.onkeydown = (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run.click();
  };
  stop.onclick = python.stop;
  run.onclick = async () => {
    [run.disabled, stop.disabled] = [true, false];
    show("Running…");
    try {
      const { output, error } = await python.ask("run", [code.value], (name) => show(`Loading ${name}, once…`));
      show(output || (error ? "" : "Done. Use print() to see a value."), error);
    } catch (error) {
      if (error instanceof python.Stopped) {
        show("Stopped.");
        python.start();
      } else {
        show("", error.message);
        python.stop(); // after a fatal error, such as running out of memory, the old worker is of no use
      }
    }
    [run.disabled, stop.disabled] = [false, true];
  };
  cell.replaceChildren(box);
}

export function enableCheck(form) {
  const [entry, said] = [form.querySelector("input"), form.querySelector(".rf-verdict")];
  const say = (correct, sentence) => ([said.dataset.correct, said.textContent] = [correct, sentence]);
  form.querySelector("button").disabled = false;
  entry.onfocus = python.start;
  entry.oninput = () => say("", "");
  form.onsubmit = async (event) => {
    event.preventDefault();
    say("", "Checking…");
    try {
      say(...(await python.ask("mark", [entry.value, Number(form.dataset.expected), Number(form.dataset.tolerance)])));
    } catch (error) {
      say("", error.message);
    }
  };
}
