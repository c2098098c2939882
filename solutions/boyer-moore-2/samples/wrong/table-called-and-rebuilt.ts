// Calls the table's function, then shifts by a table of its own.
// findings: uses-table
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

function ownShift(pattern: string, from: number): number {
  let shift = 1;
  for (let j = pattern.length - 1; j >= Math.max(from, shift); j--) {
    if (pattern[j] !== pattern[j - shift]) [shift, j] = [shift + 1, pattern.length];
  }
  return shift;
}

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern).map((_, i) => ownShift(pattern, i));
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    s += j === m - 1 ? 1 : alcance[j + 1];
  }
  return count;
}
