/**
 * Builds the strong good-suffix table `shift`.
 *
 * @param pattern At least one character.
 * @returns `m + 1` entries: entry `j` is how far to shift once `pattern[j..]` has matched and, if
 *   `j > 0`, index `j - 1` has not.
 * @example preProcStrongSuff("aaa") // [1, 1, 2, 3]
 */
export function preProcStrongSuff(pattern: string): number[] {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}

/**
 * Lists the occurrences of `pattern` in `text`, shifting by the strong good-suffix rule.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The index at which each occurrence starts, in increasing order, overlapping ones included.
 * @example BoyerMooreStrong("bab", "ababababa") // [1, 3, 5]
 */
export function BoyerMooreStrong(pattern: string, text: string): number[] {
  throw new Error("Not implemented yet");
}
