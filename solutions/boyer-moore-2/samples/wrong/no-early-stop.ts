// Notes the first mismatch, but reads the rest of the window anyway.
// findings: right-to-left
// mistake: no-early-stop
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = -1;
    for (let i = m - 1; i >= 0; i--) {
      if (pattern[i] !== text[s + i] && j < 0) j = i;
    }
    if (j < 0) count++;
    s += j === m - 1 ? 1 : alcance[j + 1];
  }
  return count;
}
