// Spreads the text into an array first.
// findings: no-text-copy
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  const letters = [...text];
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === letters[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
