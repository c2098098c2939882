export interface SearchInput {
  pattern: string;
  text: string;
}

/**
 * Builds an input on which `naiveSearch` makes `m * (n - m + 1)` comparisons.
 *
 * @param m The pattern's length, at least 1.
 * @param n The text's length, at least `m`.
 */
export function worstCase(m: number, n: number): SearchInput {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}

/**
 * Builds an input on which `naiveSearch` makes `n - m + 1` comparisons.
 *
 * @param m The pattern's length, at least 1.
 * @param n The text's length, at least `m`.
 */
export function bestCase(m: number, n: number): SearchInput {
  throw new Error("Not implemented yet");
}
