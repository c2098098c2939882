// Recursion for both loops.
export function firstOccurrence(pattern: string, text: string): number {
  const matches = (s: number, j: number): boolean =>
    j === pattern.length || (text[s + j] === pattern[j] && matches(s, j + 1));
  const from = (s: number): number =>
    s > text.length - pattern.length ? -1 : matches(s, 0) ? s : from(s + 1);
  return from(0);
}
