// Writes under the character itself instead of its code.
// findings: wrong-answer
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(256).fill(m);
  for (let j = 0; j < m; j++) distUlt[pattern[j] as any] = m - 1 - j;
  return distUlt;
}
