// Reads entry j instead of j + 1.
// findings: shift, wrong-answer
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
    s += shift[Math.max(j, 0)];
  }
  return starts;
}
