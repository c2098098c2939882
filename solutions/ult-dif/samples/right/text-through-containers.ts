// The text travels through a Map, an array and a reassigned parameter, and is never copied.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

export function BoyerMooreUltDif(pattern: string, text: string): number {
  text = text ?? "";
  text ||= "";
  const inputs = new Map(Object.entries({ pattern, text }));
  const [needle, haystack] = [...inputs.values()];
  const ultDif = preProcUltDif(needle);
  let count = 0;
  let s = 0;
  while (s <= haystack.length - needle.length) {
    let i = needle.length - 1;
    while (i >= 0 && needle[i] === haystack[s + i]) i--;
    if (i < 0) count++;
    s += i < 0 ? 1 : i - ultDif[i];
  }
  return count;
}
