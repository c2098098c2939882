// Runs the border computation of KMP on the reversed pattern.
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const r = pattern.split("").reverse().join("");
  const pi = new Array<number>(m).fill(0);
  for (let i = 1, k = 0; i < m; i++) {
    while (k && r[i] !== r[k]) k = pi[k - 1];
    pi[i] = r[i] === r[k] ? ++k : 0;
  }
  const table = new Array<number>(m).fill(m - pi[m - 1]);
  pi.forEach((length, i) => {
    if (length > 0) table[m - length] = Math.min(table[m - length], i + 1 - length);
  });
  return table;
}
