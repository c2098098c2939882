// Its walk to the left never moves.
// findings: limit
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    const k = i - 1;
    while (k >= 0 && pattern[k] === pattern[i]) continue;
    ultDif.push(k);
  }
  return ultDif;
}
