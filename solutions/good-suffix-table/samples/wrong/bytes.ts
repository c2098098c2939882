// Stores the entries in bytes, which wrap at 256.
// findings: wrong-answer
// mistake: entries-wrap
export function preProcGoodSuff(pattern: string): Uint8Array {
  const m = pattern.length;
  const alcance: number[] = [];
  for (let i = 0; i < m; i++) {
    let q = m - 1;
    while (!endsAgree(pattern, m - i, q)) q--;
    alcance.push(m - q);
  }
  return Uint8Array.from(alcance);
}

function endsAgree(pattern: string, suffixLength: number, prefixLength: number): boolean {
  const overlap = Math.min(suffixLength, prefixLength);
  for (let back = 1; back <= overlap; back++) {
    if (pattern[pattern.length - back] !== pattern[prefixLength - back]) return false;
  }
  return true;
}
