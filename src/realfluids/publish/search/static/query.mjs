// Turns what a reader typed into the wordings that the book may use for it.

/** @typedef {{typed: string, wordings: string[], fluid?: string}} Term */
/** @typedef {{synonyms: string[][], fluids: object, spellings: object, fillers: string[]}} Words */

const LONGEST_QUERY = 200;
const MOST_WORDINGS = 24;
// A state, as in "at 300 K and 5 bar", is for the calculator that the search leads to.
const QUANTITY = /(?<=^|\s)[-−]?\d[\d.,]*\s*(°\s*[cf]?|[kcf]|[km]?pa|bar|atm|psi[ag]?)(?=[\s,?]|$)/g;

export const wordsOf = (/** @type {string} */ text) =>
  text
    .toLowerCase()
    .normalize("NFKC")
    .replace(/['’]s\b/g, "")
    .match(/[\p{L}\p{N}]+(?:[_.][\p{L}\p{N}]+)*/gu) ?? [];

/** R-134a, R 134a and R134a are one name. */
const joined = (/** @type {string} */ phrase) => phrase.replaceAll(" ", "");

export class Vocabulary {
  constructor(/** @type {Words} */ { synonyms, fluids, spellings, fillers }) {
    this.spellings = Object.entries(spellings);
    this.fillers = new Set(fillers);
    /** @type {Map<string, Omit<Term, "typed">>} */
    this.meanings = new Map();
    /** @type {Map<string, (string | undefined)[]>} */
    this.named = new Map();
    for (const line of synonyms) {
      for (const phrase of line) this.meanings.set(joined(this.phrase(phrase)), { wordings: line });
    }
    for (const [alias, fluid] of Object.entries(fluids)) {
      // Pagefind takes a word for the start of a longer one, so "CO" as typed would find "coefficient".
      const wordings = [...new Set(/^\p{L}{1,3}$/u.test(alias) ? [fluid] : [fluid, alias])];
      this.meanings.set(joined(this.phrase(alias)), { fluid, wordings });
    }
  }

  /** The words of a text that tell its subject. */
  phrase(/** @type {string} */ text) {
    return wordsOf(text)
      .filter((word) => !this.fillers.has(word))
      .join(" ");
  }

  /** The query's terms. Each is a word or a known phrase, with its other wordings and the fluid that it names. */
  terms(/** @type {string} */ query) {
    let spelled = query.slice(0, LONGEST_QUERY).toLowerCase();
    for (const [theirs, ours] of this.spellings) spelled = spelled.replaceAll(theirs, ours);
    return this.split(wordsOf(this.phrase(spelled.replace(QUANTITY, " ")) || spelled));
  }

  /** The fluids that a title names. */
  fluidsIn(/** @type {string} */ title) {
    if (!this.named.has(title)) {
      // In a title, a short word is a symbol or an abbreviation and not a formula.
      const terms = this.split(wordsOf(title)).filter(({ fluid, typed }) => fluid && typed.length > 3);
      const fluids = terms.map((term) => term.fluid);
      this.named.set(title, fluids);
    }
    return this.named.get(title) ?? [];
  }

  split(/** @type {string[]} */ words) {
    const terms = [];
    while (words.length) {
      let length = words.length;
      while (length > 1 && !this.meaning(words.slice(0, length).join(" "))) length--;
      const typed = words.splice(0, length).join(" ");
      terms.push({ typed, wordings: [typed], ...this.meaning(typed) });
    }
    return terms;
  }

  meaning(/** @type {string} */ phrase) {
    const singular = phrase.length > 4 ? phrase.replace(/ies$/, "y").replace(/s$/, "") : phrase;
    return this.meanings.get(joined(phrase)) ?? this.meanings.get(joined(singular));
  }
}

/** Each way to word all the terms, as a list of phrases. */
export const wordingsOf = (/** @type {Term[]} */ terms) =>
  terms.reduce(
    (starts, { wordings }) => wordings.flatMap((end) => starts.map((start) => [...start, end])).slice(0, MOST_WORDINGS),
    /** @type {string[][]} */ ([[]]),
  );
