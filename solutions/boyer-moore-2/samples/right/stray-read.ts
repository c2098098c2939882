// Relies on the read left of a matched window to fail, and corrects the index afterwards.
// advice: out-of-bounds
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m;
    do j--;
    while (text.charCodeAt(s + j) === pattern.charCodeAt(j));
    const from = j + 1;
    if (from === 0) count++;
    s += from === m ? 1 : alcance[from];
  }
  return count;
}
