// Tracks where the window ends, and counts matched characters.
export function lastOccurrence(pattern: string, text: string): number {
  let end = text.length;
  while (end-- >= pattern.length) {
    let matched = 0;
    while (pattern.charCodeAt(pattern.length - 1 - matched) === text.charCodeAt(end - matched)) {
      if (++matched === pattern.length) return end - matched + 1;
    }
  }
  return -1;
}
