// Lets indexOf do the search.
// findings: no-builtin-search
export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(pattern, 0); at !== -1; at = text.indexOf(pattern, at + 1)) count++;
  return count;
}
