import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

/**
 * Counts the occurrences of `pattern` in `text`, shifting by the good-suffix rule.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The number of occurrences, overlapping ones included.
 * @example BoyerMoore2("BAB", "ABABCBABC") // 2
 */
export function BoyerMoore2(pattern: string, text: string): number {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
