// Tries every q upwards, compares left to right, and keeps the last that fits.
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  const alcance: number[] = [];
  for (let i = 0; i < m; i++) {
    for (let q = 0; q < m; q++) {
      const overlap = Math.min(q, m - i);
      let fits = true;
      for (let k = 0; k < overlap && fits; k++) {
        fits = pattern[q - overlap + k] === pattern[m - overlap + k];
      }
      if (fits) alcance[i] = m - q;
    }
  }
  return alcance;
}
