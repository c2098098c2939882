// Uses code 0, Greek, and half a surrogate pair.
export function worstCase(m: number, n: number) {
  return { pattern: "\0".repeat(m), text: "\0".repeat(n) };
}

export function bestCase(m: number, n: number) {
  return { pattern: "λ".repeat(m), text: "\ud83d".repeat(n) };
}
