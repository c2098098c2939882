// Checks the last character, then the rest from the left.
// findings: right-to-left
// mistake: last-then-forward
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    if (pattern[m - 1] === text[s + m - 1]) {
      let j = 0;
      while (j < m - 1 && pattern[j] === text[s + j]) j++;
      if (j === m - 1) count++;
    }
  }
  return count;
}
