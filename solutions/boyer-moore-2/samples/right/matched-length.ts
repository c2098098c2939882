// Counts the matched characters upwards and reads entry m - k.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const alcance = preProcGoodSuff(pattern);
  const m = pattern.length;
  let count = 0;
  let end = m - 1;
  while (end < text.length) {
    let k = 0;
    while (k < m && pattern[m - 1 - k] === text[end - k]) k++;
    if (k === m) count++;
    if (k === 0) end++;
    else end += alcance[m - k];
  }
  return count;
}
