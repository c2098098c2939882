import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

/**
 * Counts the occurrences of `pattern` in `text`, shifting to the last different character.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The number of occurrences, overlapping ones included.
 * @example BoyerMooreUltDif("abb", "ababacbbbababbab") // 1
 */
export function BoyerMooreUltDif(pattern: string, text: string): number {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
