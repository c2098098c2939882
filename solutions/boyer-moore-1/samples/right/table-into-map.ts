// Copies the pattern's own entries into a Map, with m as the default.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  const byLetter = new Map<string, number>();
  for (const letter of pattern) byLetter.set(letter, distUlt[letter.charCodeAt(0)]);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === text.length) break;
    s += 1 + (byLetter.get(text[s + m]) ?? m);
  }
  return count;
}
