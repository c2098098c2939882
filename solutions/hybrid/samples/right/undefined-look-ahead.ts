// Finds the last window by reading past the text and getting undefined.
// advice: out-of-bounds
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    const ahead = text[s + m];
    if (ahead === undefined) break;
    s += Math.max(1 + distUlt[ahead.charCodeAt(0)], j === m - 1 ? 1 : alcance[j + 1]);
  }
  return count;
}
