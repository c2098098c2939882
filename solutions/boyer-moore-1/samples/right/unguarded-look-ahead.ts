// Looks past the text's end after the last window; the NaN happens to end the loop.
// advice: out-of-bounds
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  let count = 0;
  for (let s = 0; s <= text.length - m; s += 1 + distUlt[text.charCodeAt(s + m)]) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
