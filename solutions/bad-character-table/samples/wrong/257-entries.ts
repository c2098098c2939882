// Has one entry too many.
// findings: wrong-answer
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(257).fill(m);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return distUlt;
}
