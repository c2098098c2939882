// Imports earlier searches without using them, and mentions text.indexOf(pattern) only in a comment.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";
import { BoyerMoore1 } from "../boyer-moore-1/boyer-moore-1.ts";
import type { naiveSearch } from "../naive-search/naive-search.ts";

export const NOTE = "text.split(pattern) would skip overlaps";

export const BoyerMoore: typeof naiveSearch = (pattern, text) => {
  // return BoyerMoore1(pattern, text);
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === text.length) break;
    s += Math.max(1 + distUlt[text.charCodeAt(s + m)], j === m - 1 ? 1 : alcance[j + 1]);
  }
  return count;
};
