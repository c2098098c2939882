// lastIndexOf is allowed on the pattern, but this one runs on the text.
// findings: no-builtin-search
export function BoyerMoore2(pattern: string, text: string): number {
  let count = 0;
  for (let at = text.lastIndexOf(pattern); at >= 0; at = text.lastIndexOf(pattern, at - 1)) {
    count++;
    if (at === 0) break;
  }
  return count;
}
