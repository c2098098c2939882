// After a mismatch, carries on from where it failed.
// findings: shift, wrong-answer
export function firstOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = 0; s <= text.length - m; s++) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m) return s;
    if (j > 0) s += j - 1;
  }
  return -1;
}
