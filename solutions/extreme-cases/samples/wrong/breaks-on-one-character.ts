// Needs a pattern of two characters or more.
// findings: threw
export function worstCase(m: number, n: number) {
  return { pattern: "ba" + "a".repeat(m - 2), text: "a".repeat(n) };
}

export function bestCase(m: number, n: number) {
  return { pattern: "a".repeat(m - 1) + "b", text: "a".repeat(n) };
}
