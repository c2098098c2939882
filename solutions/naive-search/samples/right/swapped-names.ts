// The parameter called "text" is the pattern, and it is copied and searched freely.
export function naiveSearch(text: string, pattern: string): number {
  let count = 0;
  for (let s = 0; s + text.length <= pattern.length; s++) {
    const copy = text.slice(0);
    let left = copy.length;
    while (left > 0 && copy.endsWith(pattern[s + left - 1], left)) left--;
    if (left === 0) count++;
  }
  return count;
}
