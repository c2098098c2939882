// The worst case matches once, and the best has a varied text.
export function worstCase(m: number, n: number) {
  return { pattern: "y".padEnd(m, "x"), text: "y".padEnd(n, "x") };
}

export function bestCase(m: number, n: number) {
  return { pattern: "!".padStart(m, "lorem "), text: "".padEnd(n, "lorem ipsum ") };
}
