// Reads one past the table's end for the empty suffix, and lets ?? supply the 1.
import * as goodSuffix from "../good-suffix-table/good-suffix-table.ts";

export const BoyerMoore2 = function (pattern: string, text: string): number {
  const alcance = goodSuffix.preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (!(s > text.length - pattern.length)) {
    let j = pattern.length - 1;
    while (!(j < 0 || pattern[j] !== text[s + j])) j--;
    j < 0 && count++;
    s += alcance[j + 1] ?? 1;
  }
  return count;
};
