// Has 255 entries, so code 255 is left out.
// findings: wrong-answer
// mistake: table-too-small
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(255).fill(m);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return distUlt;
}
