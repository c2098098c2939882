// Prints what the built-ins say beside its own count; nothing but the console gets their values.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const distUlt = preProcBadCharac(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === text.length) break;
    console.debug({ s, window: text.substring(s, s + m).split("").join(" "), next: text[s + m] });
    s += 1 + distUlt[text.charCodeAt(s + m)];
  }
  console.error("mine:", count, "first at:", text.indexOf(pattern), "in " + text);
  return count;
}
