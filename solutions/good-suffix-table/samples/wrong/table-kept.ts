// Appends to one array, which every call shares.
// findings: wrong-answer
// mistake: state-kept
const alcance: number[] = [];

export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  for (let i = 0; i < m; i++) {
    let q = m - 1;
    while (!endsAgree(pattern, m - i, q)) q--;
    alcance.push(m - q);
  }
  return [...alcance];
}

function endsAgree(pattern: string, suffixLength: number, prefixLength: number): boolean {
  const overlap = Math.min(suffixLength, prefixLength);
  for (let back = 1; back <= overlap; back++) {
    if (pattern[pattern.length - back] !== pattern[prefixLength - back]) return false;
  }
  return true;
}
