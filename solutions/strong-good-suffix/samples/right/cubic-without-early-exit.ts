// Tries every shift against every character, which is as slow as cubic gets.
export function preProcStrongSuff(p: string): number[] {
  const m = p.length,
    r = [];
  for (let j = 0; j <= m; j++) {
    let best = m;
    for (let d = m; d >= 1; d--) {
      let ok = true;
      for (let i = j; i < m; i++) if (i - d >= 0 && p[i - d] !== p[i]) ok = false;
      if (j > 0 && j - 1 - d >= 0 && p[j - 1 - d] === p[j - 1]) ok = false;
      if (ok) best = d;
    }
    r.push(best);
  }
  return r;
}
export function BoyerMooreStrong(pattern: string, text: string): number[] {
  const m = pattern.length,
    n = text.length;
  const t = preProcStrongSuff(pattern),
    out = [];
  for (let s = 0, j; s <= n - m; s += t[j + 1]) {
    for (j = m - 1; j >= 0 && text[s + j] === pattern[j];) j--;
    if (j < 0) out.push(s);
  }
  return out;
}
