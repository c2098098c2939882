// One inner loop, which restarts on the next candidate after a mismatch.
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  const alcance = new Array<number>(m);
  for (let i = m - 1; i >= 0; i--) {
    let q = m - 1;
    let matched = 0;
    while (matched < m - i && matched < q) {
      if (pattern[m - 1 - matched] === pattern[q - 1 - matched]) matched++;
      else [q, matched] = [q - 1, 0];
    }
    alcance[i] = m - q;
  }
  return alcance;
}
