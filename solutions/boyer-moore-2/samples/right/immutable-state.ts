// Each step returns a new frozen state, into which the text is spread along with everything else.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

interface Search {
  readonly pattern: string;
  readonly text: string;
  readonly table: readonly number[];
  readonly s: number;
  readonly count: number;
}

function step(search: Search): Search {
  const { pattern, text, table, s, count } = search;
  let j = pattern.length - 1;
  while (j >= 0 && pattern[j] === text[s + j]) j--;
  return Object.freeze({ ...search, s: s + (table[j + 1] || 1), count: j < 0 ? count + 1 : count });
}

export function BoyerMoore2(pattern: string, text: string): number {
  let search: Search = { pattern, text, table: preProcGoodSuff(pattern), s: 0, count: 0 };
  while (search.s + pattern.length <= search.text.length) search = step(search);
  return search.count;
}
