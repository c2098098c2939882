// Adds to the list that the previous search returned.
// findings: wrong-answer
const starts: number[] = [];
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
  let s = 0;
  while (s <= text.length - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) starts.push(s);
    s += shift[j + 1];
  }
  return starts;
}
