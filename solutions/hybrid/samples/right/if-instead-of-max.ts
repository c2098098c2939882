// Chooses the larger shift with an if, and gives the last window a shift of 1.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length, n = text.length;
  const alcance = preProcGoodSuff(pattern), distUlt = preProcBadCharac(pattern);
  let count = 0;
  let end = m;
  while (end <= n) {
    let k = 0;
    while (k < m && pattern[m - 1 - k] === text[end - 1 - k]) k++;
    if (k === m) count++;
    let shift = 1;
    if (end < n) shift = 1 + distUlt[text.charCodeAt(end)];
    if (k > 0 && alcance[m - k] > shift) shift = alcance[m - k];
    end += shift;
  }
  return count;
}
