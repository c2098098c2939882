// Lets startsWith compare each window.
// findings: no-builtin-search
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    if (text.startsWith(pattern, s)) count++;
  }
  return count;
}
