// Splits the suffix anew for every shift that it tries.
export function preProcStrongSuff(p: string): number[] {
  const m = p.length,
    r = [];
  for (let j = 0; j <= m; j++) {
    let d = 1;
    while (!(
      p
        .slice(j)
        .split("")
        .every((c, k) => j + k < d || p[j + k - d] === c) &&
      (j - 1 - d < 0 || p[j - 1 - d] !== p[j - 1])
    ))
      d++;
    r.push(d);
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
