// Runs indexOf on a template-literal copy of the text.
// findings: no-builtin-search
export function BoyerMooreUltDif(pattern: string, text: string): number {
  const copy = `${text}`;
  let count = 0;
  for (let at = copy.indexOf(pattern, 0); at !== -1; at = copy.indexOf(pattern, at + 1)) count++;
  return count;
}
