// Rebuilds the table for every window.
// findings: cost
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    const ultDif = preProcUltDif(pattern);
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    s += j < 0 ? 1 : j - ultDif[j];
  }
  return count;
}
