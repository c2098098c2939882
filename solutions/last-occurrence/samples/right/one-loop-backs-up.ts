// The one-loop search in a mirror. It runs on until the text ends.
export function lastOccurrence(pattern: string, text: string): number {
  const last = pattern.length - 1;
  let j = last;
  for (let i = text.length - 1; i >= 0; i--) {
    if (text[i] !== pattern[j]) {
      i += last - j;
      j = last;
    } else if (j-- === 0) {
      return i;
    }
  }
  return -1;
}
