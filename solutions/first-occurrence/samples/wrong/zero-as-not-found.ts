// Takes an occurrence at 0 for none.
// findings: wrong-answer
export function firstOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = 0; s <= text.length - m; s++) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m) return s || -1;
  }
  return -1;
}
