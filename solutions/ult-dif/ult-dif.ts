import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

/** Counts the occurrences of `pattern` in `text`, shifting to the last different character. */
export function BoyerMooreUltDif(pattern: string, text: string): number {
  const m = pattern.length;
  const ultDif = preProcUltDif(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    // pattern[j] has just failed here, so any copy of it would fail too.
    s += j < 0 ? 1 : j - ultDif[j];
  }
  return count;
}
