// Gives the extremes of a search that compares from the left.
// findings: wrong-answer
export function worstCase(m: number, n: number) {
  return { pattern: "a".repeat(m - 1) + "b", text: "a".repeat(n) };
}

export function bestCase(m: number, n: number) {
  return { pattern: "b" + "a".repeat(m - 1), text: "a".repeat(n) };
}
