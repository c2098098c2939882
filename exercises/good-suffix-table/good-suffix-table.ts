/**
 * Builds the good-suffix table `alcance`.
 *
 * @param pattern At least one character.
 * @returns One entry per position: entry `i` is how far to shift once `pattern[i..]` has matched.
 * @example preProcGoodSuff("caabaa") // [6, 6, 6, 6, 3, 1]
 */
export function preProcGoodSuff(pattern: string): number[] {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
