// One loop, which is either scanning or comparing.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1Skip(pattern: string, text: string): number {
  const distUlt = preProcBadCharac(pattern);
  const m = pattern.length;
  let [count, s, j, scanning] = [0, 0, m - 1, false];
  while (s + m <= text.length) {
    if (scanning) {
      if (text[s] === pattern[0]) scanning = false;
      else s++;
    } else if (j >= 0 && text[s + j] === pattern[j]) {
      j--;
    } else {
      if (j < 0) count++;
      const distance = s + m < text.length ? distUlt[text.charCodeAt(s + m)] : 0;
      scanning = distance >= m;
      s += distance + 1;
      j = m - 1;
    }
  }
  return count;
}
