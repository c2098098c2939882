import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

/**
 * Counts the occurrences of `pattern` in `text`, taking the larger of the two rules' shifts.
 *
 * @param pattern At least one character. Every character code is in 0..255.
 * @param text May be empty, or shorter than the pattern. Every character code is in 0..255.
 * @returns The number of occurrences, overlapping ones included.
 * @example BoyerMoore("abb", "ababacbbbababbab") // 1
 */
export function BoyerMoore(pattern: string, text: string): number {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
