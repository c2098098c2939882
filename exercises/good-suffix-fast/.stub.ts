/**
 * Builds the good-suffix table `alcance` in linear time.
 *
 * @param pattern At least one character.
 * @returns One entry per position: entry `i` is how far to shift once `pattern[i..]` has matched.
 * @example preProcGoodSuffFast("cababab") // [7, 7, 7, 2, 2, 2, 2]
 */
export function preProcGoodSuffFast(pattern: string): number[] {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
