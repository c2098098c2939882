// Hands the job to indexOf.
// findings: no-builtin-search
export function firstOccurrence(pattern: string, text: string): number {
  return text.indexOf(pattern);
}
