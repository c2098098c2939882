// The linear textbook table, and a search with separate branches.
export function preProcStrongSuff(pattern: string): number[] {
  const m = pattern.length;
  const shift = new Array<number>(m + 1).fill(0);
  const borderAt = new Array<number>(m + 1);
  let j = (borderAt[m] = m + 1);
  for (let i = m; i > 0; borderAt[--i] = --j) {
    for (; j <= m && pattern[i - 1] !== pattern[j - 1]; j = borderAt[j]) shift[j] ||= j - i;
  }
  for (let i = 0; i <= m; i++) {
    shift[i] ||= j;
    if (i === j) j = borderAt[j];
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
    if (j >= 0) {
      s += shift[j + 1];
    } else {
      starts.push(s);
      s += shift[0];
    }
  }
  return starts;
}
