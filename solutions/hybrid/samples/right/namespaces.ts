// TypeScript namespaces and a const enum hold the parts.
import * as BadCharacter from "../bad-character-table/bad-character-table.ts";
import * as GoodSuffix from "../good-suffix-table/good-suffix-table.ts";

const enum Shift {
  Least = 1,
}

namespace Hybrid.Window {
  export function mismatch(pattern: string, text: string, s: number): number {
    let j = pattern.length - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    return j;
  }
}

namespace Hybrid {
  const { preProcBadCharac } = BadCharacter;

  export function count(pattern: string, text: string): number {
    const m = pattern.length;
    const tables = { bad: preProcBadCharac(pattern), good: GoodSuffix["preProcGoodSuff"](pattern) };
    let total = 0;
    let s = 0;
    while (s + m <= text.length) {
      const j = Window.mismatch(pattern, text, s);
      if (j < 0) total++;
      if (s + m === text.length) break;
      s += Math.max(Shift.Least + tables.bad[text.charCodeAt(s + m)], tables.good[j + 1] ?? Shift.Least);
    }
    return total;
  }
}

export const BoyerMoore = Hybrid.count;
