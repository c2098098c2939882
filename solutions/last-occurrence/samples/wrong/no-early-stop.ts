// Compares the whole window, even after a mismatch.
// findings: shift
// mistake: no-early-stop
export function lastOccurrence(pattern: string, text: string): number {
  for (let s = text.length - pattern.length; s >= 0; s--) {
    let same = true;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j] !== text[s + j]) same = false;
    }
    if (same) return s;
  }
  return -1;
}
