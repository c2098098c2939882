// Checks the last character, then the rest from the left.
// findings: right-to-left
// mistake: last-then-forward
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = preProcBadCharac(pattern);
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    if (pattern[m - 1] === text[s + m - 1]) {
      let j = 0;
      while (j < m - 1 && pattern[j] === text[s + j]) j++;
      if (j === m - 1) count++;
    }
    if (s + m === n) break;
    s += 1 + distUlt[text.charCodeAt(s + m)];
  }
  return count;
}
