// Carries the shift from entry to entry, and measures each agreement afresh. Earns half.
// findings: cost
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  function agree(d: number): number {
    let k = 0;
    while (k < m - d && pattern[m - 1 - k] === pattern[m - 1 - k - d]) k++;
    return k;
  }
  const alcance = Array<number>(m);
  for (let k = 1, d = 1; k <= m; k++) {
    while (agree(d) < k && agree(d) < m - d) d++;
    alcance[m - k] = d;
  }
  return alcance;
}
