/**
 * Finds the last occurrence of `pattern` in `text`, trying the windows from the last one down.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The index at which that occurrence starts, or -1 if there is none.
 * @example lastOccurrence("bab", "ababababa") // 5
 */
export function lastOccurrence(pattern: string, text: string): number {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
