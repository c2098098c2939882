// Keeps the characters that it has matched in a string, whose length picks the entry.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function BoyerMoore2(pattern: string, text: string): number {
  const m = pattern.length;
  const alcance = preProcGoodSuff(pattern);
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let suffix = "";
    for (let j = m - 1; j >= 0; j--) {
      const seen = text[s + j];
      if (seen !== pattern[j]) break;
      suffix = seen + suffix;
    }
    if (suffix === pattern) count++;
    s += suffix === "" ? 1 : alcance[m - suffix.length];
  }
  return count;
}
