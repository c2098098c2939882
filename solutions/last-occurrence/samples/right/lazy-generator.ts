// Takes the first item of a generator that slides leftwards.
function* matchesFromTheEnd(needle: string, haystack: string) {
  for (let s = haystack.length - needle.length; s >= 0; s--) {
    let same = true;
    for (let j = 0; same && j < needle.length; j++) same = needle[j] === haystack[s + j];
    if (same) yield s;
  }
}

export function lastOccurrence(pattern: string, text: string): number {
  const [last = -1] = matchesFromTheEnd(pattern, text);
  return last;
}
