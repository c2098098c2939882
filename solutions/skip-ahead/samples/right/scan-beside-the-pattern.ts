// Reads pattern[0] at every step of the scan, and stops it at the last window.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1Skip(pattern: string, text: string): number {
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
    const distance = distUlt[text.charCodeAt(s + m)];
    s += 1 + distance;
    if (distance === m) {
      while (s <= n - m && text[s] !== pattern[0]) s++;
    }
  }
  return count;
}
