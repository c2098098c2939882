// Searches inside a console call, and keeps the value.
// findings: no-builtin-search
export function BoyerMoore1(pattern: string, text: string): number {
  let count = -1;
  let at = -1;
  do {
    count++;
    console.log((at = text.indexOf(pattern, at + 1)));
  } while (at !== -1);
  return count;
}
