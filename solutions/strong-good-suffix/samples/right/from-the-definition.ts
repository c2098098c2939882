// Tries every shift for every entry, and counts matched characters.
export function preProcStrongSuff(pattern: string): number[] {
  const m = pattern.length;
  function suits(j: number, d: number): boolean {
    for (let i = m - 1; i >= j && i >= d; i--) {
      if (pattern[i - d] !== pattern[i]) return false;
    }
    return j - 1 - d < 0 || pattern[j - 1 - d] !== pattern[j - 1];
  }
  const shift: number[] = [];
  for (let j = 0; j <= m; j++) {
    let d = 1;
    while (!suits(j, d)) d++;
    shift.push(d);
  }
  return shift;
}

export function BoyerMooreStrong(pattern: string, text: string): number[] {
  const table = preProcStrongSuff(pattern);
  const m = pattern.length;
  let found: number[] = [];
  for (let end = m - 1, k = 0; end < text.length; end += table[m - k]) {
    for (k = 0; k < m && text.charCodeAt(end - k) === pattern.charCodeAt(m - 1 - k); ) k++;
    if (k === m) found = [...found, end - m + 1];
  }
  return found;
}
