// Recursion instead of loops, both over the candidates and within one.
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  const fits = (j: number, i: number, d: number): boolean =>
    j < i || j < d || (pattern[j] === pattern[j - d] && fits(j - 1, i, d));
  const smallest = (i: number, d: number): number => (fits(m - 1, i, d) ? d : smallest(i, d + 1));
  return Array.from({ length: m }, (_, i) => smallest(i, 1));
}
