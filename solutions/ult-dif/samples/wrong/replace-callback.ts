// Counts the calls that replaceAll makes, which skips overlaps.
// findings: no-builtin-search, wrong-answer
export function BoyerMooreUltDif(pattern: string, text: string): number {
  let count = 0;
  text.replaceAll(pattern, () => String(count++));
  return count;
}
