// Stores the entries in signed bytes, which wrap at 128.
// findings: wrong-answer
// mistake: entries-wrap
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    let k = i - 1;
    while (k >= 0 && pattern[k] === pattern[i]) k--;
    ultDif.push(k);
  }
  return Array.from(Int8Array.from(ultDif));
}
