// Spells out both special cases as branches.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const ultDif = preProcUltDif(pattern);
  let count = 0;
  let s = 0;
  while (s + pattern.length <= text.length) {
    let i = pattern.length - 1;
    while (i >= 0 && pattern.charAt(i) === text.charAt(s + i)) {
      i -= 1;
    }
    if (i === -1) {
      count += 1;
      s += 1;
    } else if (ultDif[i] === -1) {
      s += i + 1;
    } else {
      s += i - ultDif[i];
    }
  }
  return count;
}
