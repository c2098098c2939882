// Adds the odd character to a pattern that was long enough.
// findings: wrong-answer
export function worstCase(m: number, n: number) {
  return { pattern: "a".repeat(m), text: "a".repeat(n) };
}

export function bestCase(m: number, n: number) {
  return { pattern: "a".repeat(m) + "b", text: "a".repeat(n) };
}
