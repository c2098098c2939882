// Ignores runs, and always names the left neighbour.
// findings: wrong-answer
export function preProcUltDif(pattern: string): number[] {
  return Array.from(pattern, (_, i) => i - 1);
}
