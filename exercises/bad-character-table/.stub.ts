/**
 * Builds the bad-character table `distUlt`.
 *
 * @param pattern At least one character. Every character code is in 0..255.
 * @returns 256 entries, one per character code: the distance from that character's last occurrence
 *   to the pattern's end, or the pattern's length if it does not occur.
 * @example preProcBadCharac("andando")["a".charCodeAt(0)] // 3
 */
export function preProcBadCharac(pattern: string): number[] {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
