// Lets q be m, so every suffix matches itself and every entry is 0.
// findings: wrong-answer
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  const alcance: number[] = [];
  for (let i = 0; i < m; i++) {
    let q = m;
    while (!endsAgree(pattern, m - i, q)) q--;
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
