// Asks Pagefind for each wording of a query, and puts the answers in one order.
import { Vocabulary, wordingsOf, wordsOf } from "./query.mjs";

/** @import { Term, Words } from "./query.mjs" */
/** @typedef {{meta: Meta, filters: Record<"address" | "kind", string[]>, content: string, excerpt: string}} Indexed */
/** @typedef {{title: string, page: string, fluid?: string}} Meta */
/** @typedef {Meta & Record<"address" | "kind" | "content" | "excerpt", string> & {score: number}} Result */
/** @typedef {{search(query: string): Promise<{results: {score: number, data(): Promise<Indexed>}[]}>}} Pagefind */

const MOST_TERMS = 8;
// What a word of the query counts, by where an entry has it. In a title, more as the query fills more of it.
const IN_TITLE = 2;
const IN_WHOLE_TITLE = 4;
const IN_FLUID = 4;
const IN_PAGE_TITLE = 1.5;
// A phrase counts this much more when its words stand together.
const UNBROKEN = 1.5;
// So does one that a calculator gives as a result.
const GIVEN = 1.5;
// A page that is asked for by its name comes before the sections of that name.
const WHOLE_PAGE = 1.5;
// A question about one fluid is answered less well by a place that is about another too.
const OTHER_FLUID = 0.4;
// Pagefind's own score favors rare words, and so the odder of two synonyms. Only this root of it is taken.
const ROOT = 1 / 5;
const OPTIONS = { excerptLength: 28, noWorker: true, ranking: { pageLength: 0.3 } };

/** Enough of a word to know its other forms by. A name that ends in a digit must match whole. */
const stem = (/** @type {string} */ word) =>
  /\d$/.test(word) ? `${word} ` : word.slice(0, Math.max(4, word.length - 4));
const has = (/** @type {string} */ text, /** @type {string} */ word) => ` ${text} `.includes(` ${stem(word)}`);

async function download(/** @type {string} */ path, options = {}) {
  const response = await fetch(new URL(path, import.meta.url), options);
  if (!response.ok) throw new Error(`${path} is missing`);
  return response.text();
}

export async function openIndex() {
  const [pagefind, tables] = await Promise.all([
    import(new URL("pagefind/pagefind.js", import.meta.url).href),
    download("settings.json", { cache: "no-cache" }).then(JSON.parse),
  ]);
  await pagefind.options(OPTIONS);
  // Pagefind takes a part of the index that fails to load for an empty one, and would report no results.
  await Promise.all([pagefind.init(), ...tables.chunks.map((/** @type {string} */ path) => download(path))]);
  return new Index(pagefind, tables);
}

class Index {
  constructor(/** @type {Pagefind} */ pagefind, /** @type {Words & {weights: Record<string, number>}} */ tables) {
    this.pagefind = pagefind;
    this.vocabulary = new Vocabulary(tables);
    this.weights = tables.weights;
  }

  /** The results, best first, and the words that had to be left out to get any. */
  async search(/** @type {string} */ query) {
    const terms = this.vocabulary.terms(query).slice(0, MOST_TERMS);
    const results = await this.withAll(terms);
    if (results.length || terms.length < 2) return { results, without: [] };
    // Keep each term that still leaves a result, starting with the fluid.
    let [kept, best] = /** @type {[Term[], Result[]]} */ ([[], []]);
    for (const term of [...terms].sort((a, b) => Number(!a.fluid) - Number(!b.fluid))) {
      const found = await this.withAll([...kept, term]);
      if (found.length) [kept, best] = [[...kept, term], found];
    }
    return { results: best, without: terms.filter((term) => !kept.includes(term)).map((term) => term.typed) };
  }

  async withAll(/** @type {Term[]} */ terms) {
    if (!terms.length) return [];
    const found = [];
    for (const phrases of wordingsOf(terms)) {
      const { results } = await this.pagefind.search(phrases.join(" "));
      const entries = await Promise.all(results.map((result) => result.data()));
      for (const [place, entry] of entries.entries()) {
        const score = this.weigh(entry, phrases, terms) * (results[place].score / results[0].score) ** ROOT;
        const { meta, filters, content, excerpt } = entry;
        if (score) found.push({ ...meta, address: filters.address[0], kind: filters.kind[0], content, excerpt, score });
      }
    }
    // A calculator has an entry for each of its fluids, and is shown once.
    /** @type {Map<string, Result>} */
    const shown = new Map();
    for (const result of found.sort((a, b) => b.score - a.score)) {
      const place = `${result.address.replace(/\?[^#]*/, "")} ${result.title}`;
      if (!shown.has(place)) shown.set(place, result);
    }
    return [...shown.values()];
  }

  /** How well an entry answers one wording of the terms. Zero if it does not. */
  weigh(
    /** @type {Indexed} */ { meta, filters, content },
    /** @type {string[]} */ phrases,
    /** @type {Term[]} */ terms,
  ) {
    const plain = (part = "") => this.vocabulary.phrase(part);
    const [title, page, fluid, text] = [meta.title, meta.page, meta.fluid, content].map(plain);
    const whole = [title, page, fluid, text].join(" | ");
    const asked = phrases.map(plain).flatMap(wordsOf);
    // For a word that it lacks, Pagefind falls back on any shorter one, as "x" for "xylophone".
    if (!asked.every((word) => has(whole, word) || has(whole.replace(/[_.]/g, " "), word))) return 0;
    if (fluid && !this.asksFor(meta.fluid ?? "", text, terms)) return 0;

    // The last part of a name in Python stands for all of it.
    const titleWords = wordsOf(title.replace(/^realfluids\.(\w+\.)*/, ""));
    const filled = titleWords.filter((own) => asked.some((word) => has(own, word))).length / titleWords.length;
    const count = (/** @type {string} */ word) => {
      if (has(fluid, word)) return IN_FLUID;
      if (has(titleWords.join(" "), word)) return IN_TITLE + IN_WHOLE_TITLE * filled;
      return has(page, word) ? IN_PAGE_TITLE : 1;
    };
    const given = (content.match(/^Gives: (.*?)\.( |$)/)?.[1] ?? "").split("; ").map(plain);
    let weight = this.weights[filters.kind[0]];
    if (title === page && filled === 1) weight *= WHOLE_PAGE;
    for (const phrase of phrases.map(plain).filter(Boolean)) {
      const words = wordsOf(phrase);
      weight *= words.reduce((sum, word) => sum + count(word), 0) / words.length;
      if (` ${whole}`.includes(` ${phrase}`) || words.length === 1) weight *= UNBROKEN;
      if (given.some((label) => `${label} `.startsWith(`${phrase} `))) weight *= GIVEN;
    }
    const named = terms.map((term) => term.fluid).filter(Boolean);
    const others = this.vocabulary.fluidsIn(`${title} ${page}`).filter((own) => !named.includes(own));
    if (named.length && others.length) weight *= OTHER_FLUID;
    return weight;
  }

  /** Whether the terms name the fluid with this label, or else begin a word of it. */
  asksFor(/** @type {string} */ label, /** @type {string} */ text, /** @type {Term[]} */ terms) {
    const named = terms.filter((term) => term.fluid);
    const own = this.vocabulary.meaning(this.vocabulary.phrase(label.split(", ")[0]))?.fluid;
    if (named.length) return named.some((term) => term.fluid === own);
    const words = wordsOf(label);
    return terms.some(({ typed }) => !has(text, typed) && words.some((word) => word.startsWith(typed)));
  }
}
