// Returns a Map of the pattern's characters.
// findings: wrong-answer
export function preProcBadCharac(pattern: string): number[] {
  const entries = [...pattern].map((letter, j) => [letter, pattern.length - 1 - j] as const);
  return new Map(entries) as any;
}
