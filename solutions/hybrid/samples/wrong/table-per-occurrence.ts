// Builds the good-suffix table again after every match.
// findings: cost
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.js";
export function BoyerMoore(pattern: string, text: string): number {
  const m = pattern.length,
    n = text.length;
  const d = preProcBadCharac(pattern),
    a = preProcGoodSuff(pattern);
  let c = 0;
  for (let s = 0; s <= n - m;) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) c++;
    if (s + m === n) break;
    s += Math.max(
      1 + d[text.charCodeAt(s + m)],
      j < 0 ? preProcGoodSuff(pattern)[0] : (a[j + 1] ?? 1),
    );
  }
  return c;
}
