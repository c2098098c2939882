// One do/while makes one comparison per turn.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  if (m > text.length) return 0;
  const alcance = preProcGoodSuff(pattern);
  let count = 0, s = 0, j = m - 1;
  do {
    if (pattern[j] !== text[s + j]) {
      s += j === m - 1 ? 1 : alcance[j + 1];
      j = m - 1;
    } else if (j-- === 0) {
      count++;
      s += alcance[0];
      j = m - 1;
    }
  } while (s + m <= text.length);
  return count;
}
