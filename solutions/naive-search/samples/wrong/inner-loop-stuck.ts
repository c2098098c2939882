// The inner loop never moves on from a matching character.
// findings: limit
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j - 1;
    if (j < 0) count++;
  }
  return count;
}
