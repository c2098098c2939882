// Walks left from every position, in a loop without a body.
export function preProcUltDif(pattern: string): number[] {
  const ultDif: number[] = new Array(pattern.length);
  for (let i = 0, k; i < pattern.length; ultDif[i++] = k) {
    for (k = i - 1; k >= 0 && pattern[k] === pattern[i]; k--);
  }
  return ultDif;
}
