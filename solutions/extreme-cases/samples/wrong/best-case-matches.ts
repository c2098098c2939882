// Ends the best text with an occurrence, which costs m comparisons.
// findings: wrong-answer
export function worstCase(m: number, n: number) {
  return { pattern: "a".repeat(m), text: "a".repeat(n) };
}

export function bestCase(m: number, n: number) {
  return { pattern: "a".repeat(m - 1) + "b", text: "a".repeat(n - 1) + "b" };
}
