// Spells out the definition with ranges, find and every.
const range = (a: number, b: number) => Array.from({ length: b - a }, (_, i) => a + i);
export const preProcStrongSuff = (p: string): number[] =>
  range(0, p.length + 1).map((j) =>
    range(1, p.length + 1).find(
      (d) =>
        range(j, p.length).every((i) => i < d || p[i - d] === p[i]) &&
        (j - 1 - d < 0 || p[j - 1 - d] !== p[j - 1]),
    )!,
  );
export function BoyerMooreStrong(pattern: string, text: string): number[] {
  const m = pattern.length,
    n = text.length;
  const t = preProcStrongSuff(pattern),
    out = new Set<number>();
  let e = m;
  while (e <= n) {
    let j = m;
    while (
      j &&
      pattern.codePointAt(j - 1) !== undefined &&
      pattern.charCodeAt(j - 1) === text.charCodeAt(e - m + j - 1)
    )
      j--;
    j || out.add(e - m);
    e += t[j];
  }
  return Array.from(out);
}
