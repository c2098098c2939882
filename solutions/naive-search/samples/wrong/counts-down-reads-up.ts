// Its counter goes down, but the positions that it reads go up.
// findings: right-to-left
// mistake: wrong-direction
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let left = m;
    while (left > 0 && pattern[m - left] === text[s + m - left]) left--;
    if (left === 0) count++;
  }
  return count;
}
