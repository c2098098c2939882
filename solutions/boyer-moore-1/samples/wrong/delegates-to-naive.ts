// Builds the table, then calls the naive search.
// findings: uses-table
// mistake: always-shifts-by-one
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { naiveSearch } from "../naive-search/naive-search.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  preProcBadCharac(pattern);
  return naiveSearch(pattern, text);
}
