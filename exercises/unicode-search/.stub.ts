/**
 * Builds the bad-character table `distUlt` for any alphabet.
 *
 * @param pattern At least one character. A character is any UTF-16 code unit.
 * @returns For each of the pattern's characters, and no other, the distance from its last occurrence
 *   to the pattern's end.
 * @example preProcBadCharacMap("λόγος").get("γ") // 2
 */
export function preProcBadCharacMap(pattern: string): Map<string, number> {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}

/**
 * Counts the occurrences of `pattern` in `text`, shifting by the bad-character rule.
 *
 * @param pattern At least one character.
 * @param text May be empty, or shorter than the pattern.
 * @returns The number of occurrences, overlapping ones included.
 * @example BoyerMoore1Unicode("λόγος", "ο λόγιος και ο λόγος") // 1
 */
export function BoyerMoore1Unicode(pattern: string, text: string): number {
  throw new Error("Not implemented yet");
}
