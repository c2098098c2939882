// findLastIndex on the pattern's characters finds the mismatch.
export function naiveSearch(pattern: string, text: string): number {
  const letters = pattern.split("");
  return Array(Math.max(0, text.length - letters.length + 1))
    .fill(null)
    .map((_, s) => letters.findLastIndex((letter, j) => letter !== text[s + j]))
    .reduce((count, mismatch) => count + Number(mismatch === -1), 0);
}
