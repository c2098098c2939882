// Answers n, and not -1, when there is no occurrence.
// findings: wrong-answer
export function firstOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = 0; s <= text.length - m; s++) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m) return s;
  }
  return text.length;
}
