// Remembers each pattern's table between calls, and asks for it in every window.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

const tables = new Map<string, number[]>();

function tableFor(pattern: string): number[] {
  if (!tables.has(pattern)) tables.set(pattern, preProcBadCharac(pattern));
  return tables.get(pattern)!;
}

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === text.length) break;
    s += 1 + tableFor(pattern)[text.charCodeAt(s + m)];
  }
  return count;
}
