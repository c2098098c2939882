// Keeps the special case of BoyerMoore2, and never reads the last entry.
// findings: shift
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
  const m = pattern.length;
  const shift = preProcStrongSuff(pattern);
  const starts: number[] = [];
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) starts.push(s);
    s += j === m - 1 ? 1 : shift[j + 1];
  }
  return starts;
}
