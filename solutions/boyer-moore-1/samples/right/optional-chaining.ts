// Optional chaining everywhere, which also absorbs the read past the text's end.
// advice: out-of-bounds
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern?.length ?? 0;
  const n = text?.length ?? 0;
  const distUlt = preProcBadCharac?.(pattern);
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern?.[j] === text?.[s + j]) j--;
    if (j < 0) count++;
    s += 1 + (distUlt?.[text?.at?.(s + m)?.charCodeAt(0) ?? 0] ?? m);
  }
  return count;
}
