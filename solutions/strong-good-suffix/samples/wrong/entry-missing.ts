// Has no entry for the empty suffix.
// findings: wrong-answer
export function preProcStrongSuff(pattern: string): number[] {
  const m = pattern.length;
  function suits(j: number, d: number): boolean {
    for (let i = m - 1; i >= j && i >= d; i--) {
      if (pattern[i - d] !== pattern[i]) return false;
    }
    return j - 1 - d < 0 || pattern[j - 1 - d] !== pattern[j - 1];
  }
  const shift: number[] = [];
  for (let j = 0; j < m; j++) {
    let d = 1;
    while (!suits(j, d)) d++;
    shift.push(d);
  }
  return shift;
}

export function BoyerMooreStrong(pattern: string, text: string): number[] {
  const m = pattern.length;
  const shift = preProcStrongSuff(pattern);
  const starts: number[] = [];
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) starts.push(s);
    s += shift[j + 1];
  }
  return starts;
}
