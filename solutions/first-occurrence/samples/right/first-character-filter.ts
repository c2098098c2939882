// Looks for the first character, and only then at the rest.
export function firstOccurrence(pattern: string, text: string): number {
  const head = pattern[0];
  windows: for (let at = 0; at + pattern.length <= text.length; at++) {
    if (text[at] !== head) continue;
    for (let j = 1; j < pattern.length; j++) {
      if (text[at + j] !== pattern[j]) continue windows;
    }
    return at;
  }
  return -1;
}
