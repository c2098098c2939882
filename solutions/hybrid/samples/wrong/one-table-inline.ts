// Uses the good-suffix table, but gets the other shift from lastIndexOf.
// findings: uses-table
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === n) break;
    const badCharacterShift = m - pattern.lastIndexOf(text[s + m]);
    const goodSuffixShift = j === m - 1 ? 1 : alcance[j + 1];
    s += Math.max(badCharacterShift, goodSuffixShift);
  }
  return count;
}
