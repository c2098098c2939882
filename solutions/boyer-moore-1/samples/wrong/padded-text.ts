// Joins a character to the text to avoid the last window's guard.
// findings: no-text-copy
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = preProcBadCharac(pattern);
  const padded = text + " ";
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === padded[s + j]) j--;
    if (j < 0) count++;
    s += 1 + distUlt[padded.charCodeAt(s + m)];
  }
  return count;
}
