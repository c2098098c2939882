// Builds the table, ignores it, and compares left to right.
// findings: right-to-left, uses-table
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m) count++;
    s++;
  }
  return count;
}
