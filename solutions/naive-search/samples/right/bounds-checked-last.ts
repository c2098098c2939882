// Compares before checking the index, so it reads one place left of a matched window.
// advice: out-of-bounds
export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  for (let s = 0; s <= text.length - pattern.length; s++) {
    let j = pattern.length - 1;
    while (pattern[j] === text[s + j] && j >= 0) j--;
    if (j === -1) count++;
  }
  return count;
}
