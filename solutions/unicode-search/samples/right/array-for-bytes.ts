// Copies the entries below 256 into an array, and asks the map for the rest.
export function preProcBadCharacMap(pattern: string): Map<string, number> {
  const m = pattern.length;
  const distUlt = new Map<string, number>();
  for (let j = 0; j < m; j++) distUlt.set(pattern[j], m - 1 - j);
  return distUlt;
}

export function BoyerMoore1Unicode(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = preProcBadCharacMap(pattern);
  const low = new Int32Array(256).fill(m);
  for (const [c, d] of distUlt) if (c.charCodeAt(0) < 256) low[c.charCodeAt(0)] = d;
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === n) break;
    s +=
      1 +
      (text.charCodeAt(s + m) < 256
        ? low[text.charCodeAt(s + m)]
        : (distUlt.get(text[s + m]) ?? m));
  }
  return count;
}
