// Recounts its list of results after every window, which is quadratic in the text.
// findings: cost
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  const results: boolean[] = [];
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    results.push(j < 0);
    count = results.filter(Boolean).length;
  }
  return count;
}
