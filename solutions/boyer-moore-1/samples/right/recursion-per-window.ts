// Recurses once per window, passing the table down as a parameter.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  return countFrom(0, text, pattern, preProcBadCharac(pattern));
}

function countFrom(s: number, t: string, p: string, table: number[]): number {
  const end = s + p.length;
  if (end > t.length) return 0;
  const here = endsAgree(p, p.length, t, end) ? 1 : 0;
  return end === t.length ? here : here + countFrom(s + 1 + table[t.charCodeAt(end)], t, p, table);
}

function endsAgree(p: string, j: number, t: string, i: number): boolean {
  return j === 0 || (p[j - 1] === t[i - 1] && endsAgree(p, j - 1, t, i - 1));
}
