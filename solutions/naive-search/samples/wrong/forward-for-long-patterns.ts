// Compares left to right once the pattern has more than 8 characters.
// findings: right-to-left
// mistake: wrong-direction
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    const index = (k: number) => (m > 8 ? k : m - 1 - k);
    let k = 0;
    while (k < m && pattern[index(k)] === text[s + index(k)]) k++;
    if (k === m) count++;
  }
  return count;
}
