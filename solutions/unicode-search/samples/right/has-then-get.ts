// Fills the map from the right, and asks has before get.
export function preProcBadCharacMap(pattern: string): Map<string, number> {
  const table = new Map<string, number>();
  for (let distance = 0; distance < pattern.length; distance++) {
    const unit = pattern.charAt(pattern.length - 1 - distance);
    if (!table.has(unit)) table.set(unit, distance);
  }
  return table;
}

export function BoyerMoore1Unicode(pattern: string, text: string): number {
  const table = preProcBadCharacMap(pattern);
  const m = pattern.length;
  let found = 0;
  for (let end = m; end <= text.length; ) {
    let k = 1;
    while (k <= m && pattern[m - k] === text[end - k]) k++;
    if (k > m) found++;
    if (end === text.length) break;
    end += table.has(text[end]) ? table.get(text[end])! + 1 : m + 1;
  }
  return found;
}
