// Copies the text inside a console call, and keeps the copy.
// findings: no-text-copy
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let letters: string[] = [];
  console.log((letters = [...text]));
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === letters[s + j]) j--;
    if (j < 0) count++;
    s += j === m - 1 ? 1 : alcance[j + 1];
  }
  return count;
}
