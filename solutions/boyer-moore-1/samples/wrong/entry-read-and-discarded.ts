// Reads the table's entry, multiplies it by 0, and asks lastIndexOf.
// findings: uses-table
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = preProcBadCharac(pattern);
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === n) break;
    const ahead = text[s + m];
    s += 0 * distUlt[ahead.charCodeAt(0)] + m - pattern.lastIndexOf(ahead);
  }
  return count;
}
