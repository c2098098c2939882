// Counts in a byte, which wraps at 256 occurrences.
// findings: wrong-answer
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  const count = new Uint8Array(1);
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count[0]++;
  }
  return count[0];
}
