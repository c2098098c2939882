// Builds the right map, and then spreads it over an array of 65,536 entries that it never fills.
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
  const distUlt = new Array<number>(65536);
  preProcBadCharacMap(pattern).forEach((distance, unit) => (distUlt[unit.charCodeAt(0)] = distance));
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === n) break;
    s += 1 + (distUlt[text.charCodeAt(s + m)] ?? m);
  }
  return count;
}
