// Reads the look-ahead both before and after the comparison.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  const alcance = preProcGoodSuff(pattern);
  const badShift = (s: number) => (s + m < text.length ? 1 + distUlt[text.charCodeAt(s + m)] : 1);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    const bad = badShift(s);
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    const good = j === m - 1 ? 1 : alcance[j + 1];
    s += good > bad ? good : badShift(s);
  }
  return count;
}
