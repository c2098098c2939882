// One loop, with the table turned round to be indexed by matched length.
export function preProcStrongSuff(pattern: string): number[] {
  const m = pattern.length;
  const shift = Array<number>(m + 1).fill(m);
  for (let d = m - 1; d >= 1; d--) {
    let j = m;
    while (j > d && pattern[j - 1] === pattern[j - 1 - d]) j--;
    shift[j] = d;
    if (j === d) shift.fill(d, 0, j);
  }
  return shift;
}

export function BoyerMooreStrong(pattern: string, text: string): number[] {
  const byMatched = preProcStrongSuff(pattern).toReversed();
  const hits = new Set<number>();
  let [s, k] = [0, 0];
  while (s + pattern.length <= text.length) {
    const j = pattern.length - 1 - k;
    if (j >= 0 && pattern[j] === text[s + j]) {
      k++;
      continue;
    }
    if (j < 0) hits.add(s);
    [s, k] = [s + byMatched[k], 0];
  }
  return Array.from(hits);
}
