// Scans for the pattern's last character, and not its first.
// findings: shift
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1Skip(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const first = pattern[0];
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
      while (s + m <= n && text[s + m - 1] !== pattern[m - 1]) s++;
    }
  }
  return count;
}
