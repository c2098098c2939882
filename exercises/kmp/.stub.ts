/**
 * Builds the table `border` in linear time.
 *
 * @param pattern At least one character.
 * @returns One entry per position: entry `i` is the length of the longest proper border of
 *   `pattern[0..i]`.
 * @example preProcKmp("ababaca") // [0, 0, 1, 2, 3, 0, 1]
 */
export function preProcKmp(pattern: string): number[] {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}

/**
 * Counts the occurrences of `pattern` in `text` in linear time, never moving back in the text.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The number of occurrences, overlapping ones included.
 * @example KMP("bab", "ababababa") // 3
 */
export function KMP(pattern: string, text: string): number {
  throw new Error("Not implemented yet");
}
