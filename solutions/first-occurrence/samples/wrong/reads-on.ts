// Remembers the first match, but goes through the whole text.
// findings: shift
export function firstOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  let first = -1;
  for (let s = 0; s <= text.length - m; s++) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m && first < 0) first = s;
  }
  return first;
}
