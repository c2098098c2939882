// Carries the shift, and compares slices. Earns half.
// findings: cost
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const alcance = Array<number>(m);
  for (let i = m - 1, d = 1; i >= 0; i--) {
    while (pattern.slice(Math.max(i, d)) !== pattern.slice(Math.max(i, d) - d, m - d)) d++;
    alcance[i] = d;
  }
  return alcance;
}
