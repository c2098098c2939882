// Finds the last equal character instead of the last different one.
// findings: wrong-answer
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    let k = i - 1;
    while (k >= 0 && pattern[k] !== pattern[i]) k--;
    ultDif.push(k);
  }
  return ultDif;
}
