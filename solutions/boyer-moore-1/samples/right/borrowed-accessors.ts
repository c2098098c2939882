// Reads through a bound charAt and through String.prototype.charCodeAt.call.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const read = text.charAt.bind(text);
  const { charCodeAt } = String.prototype;
  const distUlt = preProcBadCharac(pattern);
  const m = pattern.length;
  let count = 0;
  let s = 0;
  while (s <= text["length"] - m) {
    let j = m - 1;
    while (j >= 0 && pattern["charAt"](j) === read(s + j)) j--;
    if (j < 0) count++;
    if (s + m === text.length) break;
    s += 1 + distUlt[charCodeAt.call(text, s + m)];
  }
  return count;
}
