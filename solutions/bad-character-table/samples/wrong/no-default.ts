// Leaves absent characters without an entry.
// findings: wrong-answer
// mistake: missing-default
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(256);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return distUlt;
}
