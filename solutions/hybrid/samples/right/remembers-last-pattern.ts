// Keeps the tables of the latest pattern, and rebuilds them when the pattern changes.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

let latest: { pattern: string; distUlt: number[]; alcance: number[] } | null = null;

export function BoyerMoore(pattern: string, text: string): number {
  if (latest?.pattern !== pattern) {
    latest = { pattern, distUlt: preProcBadCharac(pattern), alcance: preProcGoodSuff(pattern) };
  }
  const { distUlt, alcance } = latest;
  const m = pattern.length;
  let count = 0;
  let s = 0;
  search: while (s <= text.length - m) {
    let good = alcance[0];
    compare: {
      for (let j = m - 1; j >= 0; j--) {
        if (pattern[j] === text[s + j]) continue;
        good = j === m - 1 ? 1 : alcance[j + 1];
        break compare;
      }
      count++;
    }
    if (s + m === text.length) break search;
    s += Math.max(good, 1 + distUlt[text.charCodeAt(s + m)]);
  }
  return count;
}
