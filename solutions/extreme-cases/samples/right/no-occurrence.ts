// Puts one odd character at the start for the worst case, and at the end for the best.
export function worstCase(m: number, n: number) {
  return { pattern: "b" + "a".repeat(m - 1), text: "a".repeat(n) };
}

export function bestCase(m: number, n: number) {
  return { pattern: "a".repeat(m - 1) + "b", text: "a".repeat(n) };
}
