import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

/**
 * Counts the occurrences of `pattern` in `text` by the bad-character rule. After a look-ahead that
 * the pattern lacks, it scans on to the next copy of the pattern's first character.
 *
 * @param pattern At least one character. Every character code is in 0..255.
 * @param text May be empty, or shorter than the pattern. Every character code is in 0..255.
 * @returns The number of occurrences, overlapping ones included.
 * @example BoyerMoore1Skip("needle", "a haystack with a needle in it") // 1
 */
export function BoyerMoore1Skip(pattern: string, text: string): number {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
