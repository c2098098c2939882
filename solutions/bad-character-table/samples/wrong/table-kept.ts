// Fills in the defaults on the first call only, so old entries remain.
// findings: wrong-answer
// mistake: state-kept
let distUlt: number[] | undefined;

export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  distUlt ??= Array(256).fill(m);
  for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
  return [...distUlt];
}
