// Has 128 entries.
// findings: wrong-answer
// mistake: table-too-small
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(128).fill(m);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return distUlt;
}
