// Tries a window at every position; those that overhang fail on their first read.
// advice: out-of-bounds
export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  for (let s = 0; s < text.length; s++) {
    let j = pattern.length - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
