// Computes the next window from the mismatch's position in the text, never as a shift.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const ultDif = preProcUltDif(pattern);
  const starts = new Set<number>();
  let s = 0;
  while (text.length - s >= pattern.length) {
    let at = s + pattern.length - 1;
    while (at >= s && text[at] === pattern[at - s]) at--;
    if (at < s) starts.add(s++);
    else s = at - ultDif[at - s];
  }
  return starts.size;
}
