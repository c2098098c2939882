// Starts with the pattern's end, not its start, over the text's first character.
// findings: shift
// mistake: starts-early
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let end = 0;
  while (end < text.length) {
    let k = 0;
    while (k < m && pattern[m - 1 - k] === text[end - k]) k++;
    if (k === m) count++;
    end += k === 0 ? 1 : alcance[m - k];
  }
  return count;
}
