// Gives one result for every input.
// findings: shift, wrong-answer
export function naiveSearch(pattern: string, text: string): number {
  return 0;
}
