// Works out the next window, scan and all, before it compares this one.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1Skip(pattern: string, text: string): number {
  const distUlt = preProcBadCharac(pattern);
  const m = pattern.length;
  const n = text.length;
  function after(s: number): number {
    if (s + m === n) return n;
    const distance = distUlt[text.charCodeAt(s + m)];
    let p = s + 1 + distance;
    while (distance === m && p < n && text[p] !== pattern[0]) p++;
    return p;
  }
  let count = 0;
  for (let s = 0, next = 0; s <= n - m; s = next) {
    next = after(s);
    let k = 0;
    while (k < m && pattern[m - 1 - k] === text[s + m - 1 - k]) k++;
    if (k === m) count++;
  }
  return count;
}
