/**
 * Builds the table `ultDif` of last different characters.
 *
 * @param pattern At least one character.
 * @returns One entry per position: entry `i` is the largest index below `i` whose character differs
 *   from `pattern[i]`, or -1 if there is none.
 * @example preProcUltDif("aabaabb") // [-1, -1, 1, 2, 2, 4, 4]
 */
export function preProcUltDif(pattern: string): number[] {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
