// Compares left to right, and shifts by the table at that mismatch.
// findings: right-to-left
// mistake: wrong-direction
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const m = pattern.length;
  const ultDif = preProcUltDif(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m) count++;
    s += j === m ? 1 : j - ultDif[j];
  }
  return count;
}
