// Calls a preProcBadCharac that it defines itself.
// findings: uses-table
function preProcBadCharac(pattern: string): number[] {
  const table = Array(256).fill(pattern.length);
  for (let j = 0; j < pattern.length; j++) table[pattern.charCodeAt(j)] = pattern.length - 1 - j;
  return table;
}

export function BoyerMoore1(pattern: string, text: string): number {
  const m = pattern.length;
  const n = text.length;
  const distUlt = preProcBadCharac(pattern);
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
