// Builds the table of the pattern without its last character, then extends it.
export function preProcUltDif(pattern: string): number[] {
  if (pattern.length === 1) return [-1];
  const shorter = preProcUltDif(pattern.slice(0, -1));
  return [...shorter, pattern.at(-1) === pattern.at(-2) ? shorter.at(-1)! : shorter.length - 1];
}
