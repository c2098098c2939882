// Leaves out the pattern's last character, as Horspool's table does.
// findings: wrong-answer
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(256).fill(m);
  for (let j = 0; j < m - 1; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return distUlt;
}
