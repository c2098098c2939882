// Tries a window at every index, even where the pattern cannot fit.
// advice: out-of-bounds
export function firstOccurrence(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = 0; s < text.length; s++) {
    let j = 0;
    while (j < m && pattern[j] === text[s + j]) j++;
    if (j === m) return s;
  }
  return -1;
}
