// An absent look-ahead beats any good suffix, so that case reads neither table.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length;
  const letters = new Set(pattern);
  const distUlt = preProcBadCharac(pattern);
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === text.length) break;
    const ahead = text[s + m];
    if (!letters.has(ahead)) {
      s += m + 1;
      continue;
    }
    s += Math.max(1 + distUlt[ahead.charCodeAt(0)], j === m - 1 ? 1 : alcance[j + 1]);
  }
  return count;
}
