// Pushes a 1 onto the table, so that the empty suffix needs no branch.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const shifts = preProcGoodSuff(pattern);
  shifts.push(1);
  let count = 0;
  for (let s = 0, from = 0; s + pattern.length <= text.length; s += shifts[from]) {
    for (from = pattern.length; from > 0 && pattern[from - 1] === text[s + from - 1]; from--) {}
    if (from === 0) count++;
  }
  return count;
}
