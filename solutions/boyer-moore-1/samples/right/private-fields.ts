// A class with private fields, a private method and a static factory.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

class Searcher {
  readonly #pattern: string;
  readonly #distUlt: number[];
  #text = "";

  static for(pattern: string) {
    return new this(pattern);
  }

  constructor(pattern: string) {
    this.#pattern = pattern;
    this.#distUlt = preProcBadCharac(pattern);
  }

  get #lastWindow() {
    return this.#text.length - this.#pattern.length;
  }

  #matches(s: number) {
    for (let j = this.#pattern.length - 1; j >= 0; j--) {
      if (this.#text[s + j] !== this.#pattern[j]) return false;
    }
    return true;
  }

  count(text: string) {
    this.#text = text;
    let total = 0;
    for (let s = 0; s <= this.#lastWindow; ) {
      if (this.#matches(s)) total++;
      if (s === this.#lastWindow) break;
      s += 1 + this.#distUlt[this.#text.charCodeAt(s + this.#pattern.length)];
    }
    return total;
  }
}

export const BoyerMoore1 = (pattern: string, text: string) => Searcher.for(pattern).count(text);
