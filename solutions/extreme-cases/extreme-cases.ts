export interface SearchInput {
  pattern: string;
  text: string;
}

/** Every window matches in full, so each takes `m` comparisons. */
export function worstCase(m: number, n: number): SearchInput {
  return { pattern: "a".repeat(m), text: "a".repeat(n) };
}

/** No character ever matches, so each window takes one comparison. */
export function bestCase(m: number, n: number): SearchInput {
  return { pattern: "b".repeat(m), text: "a".repeat(n) };
}
