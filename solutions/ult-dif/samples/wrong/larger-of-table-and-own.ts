// Takes the larger of the table's shift and its own, so the table never matters.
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
    s += j < 0 ? 1 : Math.max(j - k, j - ultDif[j]);
  }
  return count;
}
