// One loop that backs up, as in the lesson. It runs on until the text ends.
export function firstOccurrence(pattern: string, text: string): number {
  let i = 0;
  let j = 0;
  for (; i < text.length && j < pattern.length; i++) {
    if (text.charAt(i) === pattern.charAt(j)) j++;
    else {
      i -= j;
      j = 0;
    }
  }
  return j === pattern.length ? i - j : -1;
}
