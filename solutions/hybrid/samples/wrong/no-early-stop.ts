// Notes the first mismatch, but reads the rest of the window anyway.
// findings: right-to-left
// mistake: no-early-stop
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = preProcBadCharac(pattern);
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = -1;
    for (let i = m - 1; i >= 0; i--) {
      if (pattern[i] !== text[s + i] && j < 0) j = i;
    }
    if (j < 0) count++;
    if (s + m === n) break;
    const badCharacterShift = 1 + distUlt[text.charCodeAt(s + m)];
    const goodSuffixShift = j === m - 1 ? 1 : alcance[j + 1];
    s += Math.max(badCharacterShift, goodSuffixShift);
  }
  return count;
}
