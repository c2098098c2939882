// Stores last indices instead of distances.
// findings: wrong-answer
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distUlt = Array(256).fill(-1);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = j;
  return distUlt;
}
