// Carries its matched length over to the next candidate: abbb gets 2 for bbb, not 4.
// findings: wrong-answer
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  return Array.from(pattern, (_, i) => {
    let q = m - 1;
    let back = 1;
    let matched = 0;
    while (matched < m - i && back <= q) {
      if (pattern[m - back] === pattern[q - back]) {
        matched++;
        back++;
      } else {
        q--;
        back = 1;
      }
    }
    return m - q;
  });
}
