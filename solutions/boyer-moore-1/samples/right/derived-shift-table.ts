// Turns the table into a typed array of shifts once, and reads only that.
import { preProcBadCharac as distances } from "../bad-character-table/bad-character-table.js";

export function BoyerMoore1(pattern: string, text: string): number {
  const jump = Int32Array.from(distances(pattern), (distance) => distance + 1);
  const codes = Uint8Array.from(pattern, (letter) => letter.charCodeAt(0));
  const m = codes.length;
  let count = 0;
  let s = 0;
  while (s + m <= text.length) {
    let i = s + m;
    let j = m;
    while (j > 0 && text.charCodeAt(--i) === codes[j - 1]) j--;
    if (j === 0) count++;
    if (s + m === text.length) break;
    s += jump[text.charCodeAt(s + m)];
  }
  return count;
}
