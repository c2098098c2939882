// Asks the pattern whether the look-ahead is absent, and scans in a helper.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

function nextCopy(letter: string, haystack: string, from: number): number {
  for (let p = from; p < haystack.length; p++) {
    if (haystack.charAt(p) === letter) return p;
  }
  return Infinity;
}

export function BoyerMoore1Skip(pattern: string, text: string): number {
  const table = preProcBadCharac(pattern);
  const m = pattern.length;
  let total = 0;
  for (let start = 0; start + m <= text.length; ) {
    if ([...pattern].findLastIndex((letter, j) => letter !== text[start + j]) === -1) total += 1;
    if (start + m === text.length) return total;
    const ahead = text[start + m];
    start = pattern.includes(ahead)
      ? start + table[ahead.charCodeAt(0)] + 1
      : nextCopy(pattern[0], text, start + m + 1);
  }
  return total;
}
