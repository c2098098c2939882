// Tries every candidate for every entry. Earns nothing.
// findings: cost
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const alcance: number[] = [];
  for (let i = m - 1; i >= 0; i--) {
    let q = m - 1;
    let k = 0;
    while (k < m - i && k < q) {
      if (pattern[m - 1 - k] === pattern[q - 1 - k]) k++;
      else [q, k] = [q - 1, 0];
    }
    alcance[i] = m - q;
  }
  return alcance;
}
