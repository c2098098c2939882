// Builds the right map, and then spreads it over an array of 65,536 entries.
// findings: cost
export function preProcBadCharacMap(pattern: string): Map<string, number> {
  const m = pattern.length;
  const distUlt = new Map<string, number>();
  for (let j = 0; j < m; j++) distUlt.set(pattern[j], m - 1 - j);
  return distUlt;
}

export function BoyerMoore1Unicode(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = new Int32Array(65536).fill(m);
  preProcBadCharacMap(pattern).forEach((distance, unit) => (distUlt[unit.charCodeAt(0)] = distance));
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === n) break;
    s += 1 + distUlt[text.charCodeAt(s + m)];
  }
  return count;
}
