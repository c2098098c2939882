// Stores the shifts instead of the positions.
// findings: wrong-answer
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    let k = i - 1;
    while (k >= 0 && pattern[k] === pattern[i]) k--;
    ultDif.push(i - k);
  }
  return ultDif;
}
