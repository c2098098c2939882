// One loop that backs up, and ends when the pattern no longer fits.
export function firstOccurrence(pattern: string, text: string): number {
  let i = 0;
  let matched = 0;
  while (i - matched + pattern.length <= text.length) {
    if (text.charCodeAt(i++) !== pattern.charCodeAt(matched++)) {
      i -= matched - 1;
      matched = 0;
    } else if (matched === pattern.length) {
      return i - matched;
    }
  }
  return -1;
}
