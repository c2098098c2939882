// Compares a slice of the text with the pattern.
// findings: no-text-copy
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    if (text.slice(s, s + m) === pattern) count++;
  }
  return count;
}
