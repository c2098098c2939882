/**
 * Counts the occurrences of `pattern` in `text`, trying every window in turn.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The number of occurrences, overlapping ones included.
 * @example naiveSearch("aa", "aaa") // 2
 */
export function naiveSearch(pattern: string, text: string): number {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
