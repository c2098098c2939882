// Reuses one array, so a longer pattern's entries remain.
// findings: wrong-answer
// mistake: state-kept
const ultDif: number[] = [];

export function preProcUltDif(pattern: string): number[] {
  for (let i = 0; i < pattern.length; i++) {
    let k = i - 1;
    while (k >= 0 && pattern[k] === pattern[i]) k--;
    ultDif[i] = k;
  }
  return [...ultDif];
}
