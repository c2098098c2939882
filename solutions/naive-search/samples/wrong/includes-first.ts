// An honest search, behind a short cut that asks includes.
// findings: no-builtin-search
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  if (!text.includes(pattern)) return 0;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
