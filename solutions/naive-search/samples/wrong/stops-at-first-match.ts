// Returns at the first occurrence.
// findings: shift, wrong-answer
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) return 1;
  }
  return 0;
}
