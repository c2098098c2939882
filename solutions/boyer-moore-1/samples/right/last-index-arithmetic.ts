// Converts the distances back to last indices, in place, and shifts by m minus the index.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(a: string, b: string): number {
  const m = a.length;
  const n = b.length;
  const last = preProcBadCharac(a);
  for (let c = 0; c < 256; c++) last[c] = m - 1 - last[c];
  let count = 0;
  let k = m - 1;
  while (k < n) {
    let [i, j] = [m - 1, k];
    while (i >= 0) {
      if (a[i] !== b[j]) break;
      [i, j] = [i - 1, j - 1];
    }
    if (i < 0) count += 1;
    if (k + 1 >= n) break;
    k = k + m - last[b.codePointAt(k + 1) as number];
  }
  return count;
}
