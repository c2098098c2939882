// Goes through the text from its start, remembering the latest match.
// findings: shift
export function lastOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  let last = -1;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) last = s;
  }
  return last;
}
