// MathJax would typeset a whole chapter in one go, which holds the page for seconds just as Python starts.
// This takes the formulas near the screen first, and the rest in small batches once a calculator is live.
// It is no module, because those do not load when the pages are opened as files.
(() => {
  const BATCH = 12;
  const PATIENCE = 5000; // milliseconds after which the rest is typeset though no calculator is live
  const pause = (/** @type {number} */ milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
  const mathJax = () => Reflect.get(window, "MathJax");

  async function typesetInTurn() {
    const waiting = new Set(document.querySelectorAll(".math"));
    let queue = Promise.resolve();
    const typeset = (/** @type {Element[]} */ formulas) => {
      const fresh = formulas.filter((formula) => waiting.delete(formula));
      if (fresh.length) queue = queue.then(() => mathJax().typesetPromise(fresh)).catch(console.error);
      return queue;
    };
    const nearScreen = new IntersectionObserver(
      (entries) => typeset(entries.filter((entry) => entry.isIntersecting).map((entry) => entry.target)),
      { rootMargin: "200px" },
    );
    for (const formula of waiting) nearScreen.observe(formula);
    addEventListener("beforeprint", () => waiting.size && mathJax().typeset([...waiting]));

    const deadline = performance.now() + PATIENCE;
    while (performance.now() < deadline && !document.querySelector("[data-live]")) await pause(100);
    while (waiting.size) {
      await pause(50);
      await typeset([...waiting].slice(0, BATCH));
    }
    nearScreen.disconnect();
  }

  if (!mathJax()) return;
  mathJax().startup = {
    typeset: false,
    async pageReady() {
      await mathJax().startup.defaultPageReady();
      typesetInTurn();
    },
  };
})();
