// Returns early when m > n and scans plainly when m = 1, without building the table.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  let count = 0;
  if (m > n) return 0;
  if (m === 1) {
    for (let i = 0; i < n; i++) if (text[i] === pattern) count++;
    return count;
  }
  const distUlt = preProcBadCharac(pattern);
  for (let s = 0; s <= n - m; s += 1 + distUlt[text.charCodeAt(s + m)]) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s === n - m) break;
  }
  return count;
}
