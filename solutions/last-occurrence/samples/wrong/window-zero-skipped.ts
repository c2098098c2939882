// Never tries window 0.
// findings: shift, wrong-answer
export function lastOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = text.length - m; s > 0; s--) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) return s;
  }
  return -1;
}
