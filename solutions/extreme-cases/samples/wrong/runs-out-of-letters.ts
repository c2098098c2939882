// Cuts the pattern from an alphabet of 26 letters.
// findings: wrong-answer
export function worstCase(m: number, n: number) {
  return { pattern: "a".repeat(m), text: "a".repeat(n) };
}

export function bestCase(m: number, n: number) {
  return { pattern: "abcdefghijklmnopqrstuvwxyz".slice(0, m), text: "-".repeat(n) };
}
