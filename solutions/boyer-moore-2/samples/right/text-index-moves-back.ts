// The text index walks back through the window, then jumps forward from where it stopped.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let i = m - 1;
  while (i < text.length) {
    let j = m - 1;
    while (j >= 0 && text[i] === pattern[j]) i--, j--;
    if (j < 0) count++;
    const matched = m - 1 - j;
    i += matched + (matched ? alcance.at(-matched)! : 1);
  }
  return count;
}
