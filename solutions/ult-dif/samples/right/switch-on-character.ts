// A switch on the text's character makes the comparison.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const ultDif = preProcUltDif(pattern);
  const last = pattern.length - 1;
  let count = 0;
  for (let s = 0, i = last; s + last < text.length; ) {
    switch (text[s + i]) {
      case pattern[i]:
        if (i > 0) {
          i--;
          continue;
        }
        count++;
        s++;
        break;
      default:
        s += i - ultDif[i];
    }
    i = last;
  }
  return count;
}
