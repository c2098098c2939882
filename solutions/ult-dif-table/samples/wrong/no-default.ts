// Leaves a hole where nothing different lies to the left.
// findings: wrong-answer
// mistake: missing-default
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    let k = i - 1;
    while (k >= 0 && pattern[k] === pattern[i]) k--;
    ultDif.length = i + 1;
    if (k >= 0) ultDif[i] = k;
  }
  return ultDif;
}
