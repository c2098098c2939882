// Prints for ever, before it reads anything.
// findings: limit
export function naiveSearch(pattern: string, text: string): number {
  for (;;) console.log("still here", pattern);
}
