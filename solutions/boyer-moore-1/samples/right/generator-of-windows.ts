// A generator yields the windows, and looks ahead only when it is resumed.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  let count = 0;
  for (const s of windows(text, pattern.length, preProcBadCharac(pattern))) {
    let j = pattern.length - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}

function* windows(source: string, width: number, distances: readonly number[]) {
  for (let s = 0; s + width <= source.length; s += distances[source.charCodeAt(s + width)] + 1) {
    yield s;
    if (s + width === source.length) return;
  }
}
