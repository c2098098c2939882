// Builds the table a second time to print it, which is still a fixed number of builds.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  console.log("ultDif:", preProcUltDif(pattern).join(" "));
  const ultDif = preProcUltDif(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - pattern.length) {
    let i = pattern.length - 1;
    while (i >= 0 && pattern[i] === text[s + i]) i--;
    if (i < 0) count++;
    s += i < 0 ? 1 : i - ultDif[i];
  }
  return count;
}
