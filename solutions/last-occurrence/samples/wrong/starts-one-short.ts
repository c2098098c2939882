// Never tries window n - m.
// findings: shift, wrong-answer
export function lastOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = text.length - m - 1; s >= 0; s--) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) return s;
  }
  return -1;
}
