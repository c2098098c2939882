// Counts the matches of a regular expression.
// findings: no-builtin-search
export function naiveSearch(pattern: string, text: string): number {
  const escaped = pattern.replace(/[^a-z0-9]/gi, "\\$&");
  return [...text.matchAll(new RegExp(`(?=${escaped})`, "g"))].length;
}
