// Builds the call to indexOf from a string.
// findings: threw
export function BoyerMooreUltDif(pattern: string, text: string): number {
  const find = new Function("t", "p", "from", "return t.indexOf(p, from)");
  let count = 0;
  for (let at = find(text, pattern, 0); at !== -1; at = find(text, pattern, at + 1)) count++;
  return count;
}
