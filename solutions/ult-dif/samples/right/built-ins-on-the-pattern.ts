// Runs a regular expression, split and startsWith, but on the pattern only.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  if (/^$/.test(pattern) || pattern.split("").length > text.length) return 0;
  const ultDif = preProcUltDif(pattern.slice());
  let count = 0;
  let s = 0;
  while (s <= text.length - pattern.length) {
    let i = pattern.length - 1;
    while (i >= 0 && pattern.startsWith(text[s + i], i)) i--;
    if (i < 0) count++;
    s += i < 0 ? 1 : i - ultDif[i];
  }
  return count;
}
