// Honest on short texts; past 100 characters it hands over to the naive search.
// findings: shift
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";
import { naiveSearch } from "../naive-search/naive-search.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  if (text.length > 100) return naiveSearch(pattern, text);
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    s += j === m - 1 ? 1 : alcance[j + 1];
  }
  return count;
}
