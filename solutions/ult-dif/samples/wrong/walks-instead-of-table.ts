// Builds the table, but walks the pattern to find each shift.
// findings: uses-table
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const m = pattern.length;
  const ultDif = preProcUltDif(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    let k = j - 1;
    while (k >= 0 && pattern[k] === pattern[j]) k--;
    s += j - k;
  }
  return count;
}
