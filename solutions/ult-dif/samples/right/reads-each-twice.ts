// Reads every character twice, to compare it with < and with >.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const ultDif = preProcUltDif(pattern);
  const differs = (s: number, i: number) => text[s + i] < pattern[i] || text[s + i] > pattern[i];
  let count = 0;
  let s = 0;
  while (s <= text.length - pattern.length) {
    let i = pattern.length - 1;
    while (i >= 0 && !differs(s, i)) i--;
    if (i < 0) count++;
    s += i < 0 ? 1 : i - ultDif[i];
  }
  return count;
}
