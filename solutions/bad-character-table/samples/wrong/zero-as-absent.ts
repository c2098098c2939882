// Fills in the default with ||, which also replaces the last character's 0.
// findings: wrong-answer
// mistake: zero-as-absent
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array<number>(256).fill(0);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return distUlt.map((distance) => distance || m);
}
