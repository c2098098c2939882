// Copies the map into an object of shifts, keyed by code. The exports come last.
function preProcBadCharacMap(pattern: string): Map<string, number> {
  const m = pattern.length;
  const distUlt = new Map<string, number>();
  for (let j = 0; j < m; j++) distUlt.set(pattern[j], m - 1 - j);
  return distUlt;
}

function BoyerMoore1Unicode(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const shifts: Record<number, number> = {};
  for (const [unit, distance] of preProcBadCharacMap(pattern)) shifts[unit.charCodeAt(0)] = distance + 1;
  let count = 0;
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
    if (s + m === n) break;
    s += shifts[text.charCodeAt(s + m)] || m + 1;
  }
  return count;
}

export { BoyerMoore1Unicode, preProcBadCharacMap };
