// Walks over every position, but counts down the shift and reads nothing until it reaches 0.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  let count = 0;
  let wait = 0;
  for (let s = 0; s <= text.length - m; s++) {
    if (wait-- > 0) continue;
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m < text.length) wait = distUlt[text.charCodeAt(s + m)];
  }
  return count;
}
