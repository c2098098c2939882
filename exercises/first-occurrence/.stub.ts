/**
 * Finds the first occurrence of `pattern` in `text`, comparing each window from left to right.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The index at which that occurrence starts, or -1 if there is none.
 * @example firstOccurrence("bab", "ababababa") // 1
 */
export function firstOccurrence(pattern: string, text: string): number {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
