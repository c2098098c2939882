// Both loops do their work in the header, and the inner one has no body.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(p: string, t: string): number {
  const d = preProcBadCharac(p), m = p.length, n = t.length;
  let c = 0;
  for (let s = 0, j; s <= n - m; s += s + m < n ? d[t.charCodeAt(s + m)] + 1 : 1) {
    for (j = m; j && p[j - 1] === t[s + j - 1]; --j);
    c += +!j;
  }
  return c;
}
