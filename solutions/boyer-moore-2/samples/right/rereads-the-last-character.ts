// After the comparison it reads the window's last character again, to see if anything matched.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (text[s + m - 1] !== pattern[m - 1]) s += 1;
    else s += alcance[j + 1];
  }
  return count;
}
