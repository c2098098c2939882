// Reverses both strings and looks for the first occurrence.
// findings: no-text-copy
import { firstOccurrence } from "../first-occurrence/first-occurrence.ts";

const reversed = (string: string) => string.split("").reverse().join("");

export function lastOccurrence(pattern: string, text: string): number {
  const at = firstOccurrence(reversed(pattern), reversed(text));
  return at < 0 ? -1 : text.length - pattern.length - at;
}
