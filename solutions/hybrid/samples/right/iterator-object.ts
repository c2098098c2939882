// A hand-written iterator, in an object literal with a getter and a computed key.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length;
  const windows = {
    text,
    s: 0,
    distUlt: preProcBadCharac(pattern),
    alcance: preProcGoodSuff(pattern).concat(1),
    get end() {
      return this.s + m;
    },
    next(): IteratorResult<boolean> {
      if (this.end > this.text.length) return { done: true, value: undefined };
      let j = m - 1;
      while (j >= 0 && pattern[j] === this.text[this.s + j]) j--;
      const ahead = this.end < this.text.length ? this.distUlt[this.text.charCodeAt(this.end)] : 0;
      this.s += Math.max(ahead + 1, this.alcance[j + 1]);
      return { done: false, value: j < 0 };
    },
    [Symbol.iterator]() {
      return this;
    },
  };
  return Array.from(windows).filter(Boolean).length;
}
