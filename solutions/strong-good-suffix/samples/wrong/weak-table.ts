// Returns the weak table, with a 1 for the empty suffix. The search itself is right.
// findings: wrong-answer
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function preProcStrongSuff(pattern: string): number[] {
  return [...preProcGoodSuff(pattern), 1];
}

export function BoyerMooreStrong(pattern: string, text: string): number[] {
  const m = pattern.length;
  const shift = preProcStrongSuff(pattern);
  const starts: number[] = [];
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) starts.push(s);
    s += shift[j + 1];
  }
  return starts;
}
