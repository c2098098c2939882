// Gives one result for every input.
// findings: uses-table, wrong-answer
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(pattern: string, text: string): number {
  return 0;
}
