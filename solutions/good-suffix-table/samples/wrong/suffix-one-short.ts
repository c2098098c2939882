// Gives each entry the shift of the next shorter suffix.
// findings: wrong-answer
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  const alcance: number[] = [];
  for (let i = 0; i < m; i++) {
    let q = m - 1;
    while (!endsAgree(pattern, m - i - 1, q)) q--;
    alcance.push(m - q);
  }
  return alcance;
}

function endsAgree(pattern: string, suffixLength: number, prefixLength: number): boolean {
  const overlap = Math.min(suffixLength, prefixLength);
  for (let back = 1; back <= overlap; back++) {
    if (pattern[pattern.length - back] !== pattern[prefixLength - back]) return false;
  }
  return true;
}
