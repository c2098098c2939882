// Compares each window from the left.
export function lastOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = text.length - m; s >= 0; s--) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m) return s;
  }
  return -1;
}
