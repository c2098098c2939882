// Reverses the pattern and the table, so that both are indexed by the matched length.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const reversed = pattern.split("").reverse().join("");
  const byLength = [1, ...preProcGoodSuff(pattern).toReversed()];
  let count = 0;
  for (let end = reversed.length - 1; end < text.length; ) {
    let matched = 0;
    for (const letter of reversed) {
      if (letter !== text[end - matched]) break;
      matched++;
    }
    if (matched === reversed.length) count++;
    end += byLength[matched];
  }
  return count;
}
