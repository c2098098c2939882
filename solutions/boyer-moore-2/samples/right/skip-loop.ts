// A tight loop finds the pattern's last character; the full comparison then reads it again.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (true) {
    while (s <= n - m && text[s + m - 1] !== pattern[m - 1]) s++;
    if (s > n - m) return count;
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    s += alcance[j + 1];
  }
}
