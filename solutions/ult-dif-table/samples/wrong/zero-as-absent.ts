// Takes position 0 for no position at all.
// findings: wrong-answer
// mistake: zero-as-absent
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    let k = i - 1;
    while (k >= 0 && pattern[k] === pattern[i]) k--;
    ultDif.push(k || -1);
  }
  return ultDif;
}
