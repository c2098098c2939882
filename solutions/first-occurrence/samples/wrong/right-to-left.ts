// Keeps the window check of the naive search.
// findings: left-to-right
// mistake: wrong-direction
export function firstOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) return s;
  }
  return -1;
}
