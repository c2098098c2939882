// Runs correctly, although its types do not check.
// advice: type
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): string {
  const m: string = pattern.length;
  const distUlt: Map<string, number> = preProcBadCharac(pattern);
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    count += j < 0;
    if (s + m === text.length) break;
    s += Math.max(1 + distUlt[text.codePointAt(s + m)], j === m - 1 ? 1 : alcance[j + 1]);
  }
  return count;
}
