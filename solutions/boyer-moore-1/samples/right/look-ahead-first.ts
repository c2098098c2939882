// Reads the look-ahead before it compares the window.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const table = preProcBadCharac(pattern);
  const m = pattern.length;
  let count = 0;
  for (let s = 0, next = 0; s + m <= text.length; s = next) {
    next = s + m < text.length ? s + 1 + table[text.charCodeAt(s + m)] : Infinity;
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) count++;
  }
  return count;
}
