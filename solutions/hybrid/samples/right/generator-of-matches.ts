// A generator yields each occurrence, and the caller counts them.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

function* occurrences(pattern: string, text: string): Generator<number> {
  const [distUlt, alcance] = [preProcBadCharac, preProcGoodSuff].map((build) => build(pattern));
  const m = pattern.length;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) yield s;
    if (s + m === text.length) return;
    s = Math.max(s + 1 + distUlt[text.charCodeAt(s + m)], s + (j < m - 1 ? alcance[j + 1] : 1));
  }
}

export const BoyerMoore = (pattern: string, text: string): number => [...occurrences(pattern, text)].length;
