// Splits the text on the pattern, which also skips overlaps.
// findings: no-builtin-search, wrong-answer
export function naiveSearch(pattern: string, text: string): number {
  return text.split(pattern).length - 1;
}
