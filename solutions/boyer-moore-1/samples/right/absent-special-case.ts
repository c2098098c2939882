// Asks the pattern whether the look-ahead is absent, and uses the table only when it is not.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m >= text.length) break;
    if (pattern.lastIndexOf(text[s + m]) === -1) s += m + 1;
    else s += 1 + distUlt[text.charCodeAt(s + m)];
  }
  return count;
}
