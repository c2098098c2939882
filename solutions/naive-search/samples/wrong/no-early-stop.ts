// Goes on comparing after a mismatch.
// findings: right-to-left
// mistake: no-early-stop
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let same = true;
    for (let j = m - 1; j >= 0; j--) {
      if (pattern[j] !== text[s + j]) same = false;
    }
    if (same) count++;
  }
  return count;
}
