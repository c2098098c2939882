// Stores the shift, not -1, where nothing different lies to the left.
// findings: wrong-answer
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    let k = i - 1;
    while (k >= 0 && pattern[k] === pattern[i]) k--;
    ultDif.push(k < 0 ? i + 1 : k);
  }
  return ultDif;
}
