// Finds the first different character instead of the nearest.
// findings: wrong-answer
export function preProcUltDif(pattern: string): number[] {
  return [...pattern].map((letter, i, all) => all.slice(0, i).findIndex((other) => other !== letter));
}
