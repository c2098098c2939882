// Maps the positions to shifts once, and shifts from inside the inner loop.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const shifts = preProcUltDif(pattern).map((k, i) => i - k);
  let count = 0;
  let s = 0;
  next: while (s <= text.length - pattern.length) {
    for (let i = pattern.length - 1; i >= 0; i--) {
      if (pattern[i] !== text[s + i]) {
        s += shifts[i];
        continue next;
      }
    }
    count++, s++;
  }
  return count;
}
