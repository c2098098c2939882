// Carries the shift and the count, which is linear on most patterns. Earns half.
// findings: cost
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const alcance = Array<number>(m);
  let q = m - 1;
  let k = 0;
  for (let i = m - 1; i >= 0; i--) {
    while (k < m - i && k < q) {
      if (pattern[m - 1 - k] === pattern[q - 1 - k]) k++;
      else [q, k] = [q - 1, 0];
    }
    alcance[i] = m - q;
  }
  return alcance;
}
