// Keeps each map that it has built, for the next call.
const built = new Map<string, Map<string, number>>();

export function preProcBadCharacMap(pattern: string): Map<string, number> {
  const known = built.get(pattern);
  if (known) return known;
  const m = pattern.length;
  const distUlt = new Map<string, number>();
  for (let j = 0; j < m; j++) distUlt.set(pattern[j], m - 1 - j);
  built.set(pattern, distUlt);
  return distUlt;
}

export function BoyerMoore1Unicode(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = preProcBadCharacMap(pattern);
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === n) break;
    s += 1 + (distUlt.get(text[s + m]) ?? m);
  }
  return count;
}
