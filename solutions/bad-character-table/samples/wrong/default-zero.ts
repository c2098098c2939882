// Leaves absent characters at 0.
// findings: wrong-answer
// mistake: missing-default
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(256).fill(0);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return distUlt;
}
