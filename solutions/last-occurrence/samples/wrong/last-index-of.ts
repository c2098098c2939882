// Hands the job to lastIndexOf.
// findings: no-builtin-search
export function lastOccurrence(pattern: string, text: string): number {
  return text.lastIndexOf(pattern);
}
