// Gives one result for every input.
// findings: wrong-answer
export function preProcBadCharac(pattern: string): number[] {
  return Array(256).fill(1);
}
