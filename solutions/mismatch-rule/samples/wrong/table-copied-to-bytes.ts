// Copies the table into an Int8Array, where a long pattern's indices wrap.
// findings: wrong-answer
export function preProcRight(p: string): number[] {
  const r = Array(256).fill(-1);
  for (let j = 0; j < p.length; j++) r[p.charCodeAt(j)] = j;
  return r;
}
export class BoyerMooreSearcher {
  r: Int8Array;
  constructor(public p: string) {
    this.r = new Int8Array(preProcRight(p));
  }
  search(t: string) {
    const { p, r } = this,
      m = p.length;
    let s = 0;
    while (s + m <= t.length) {
      let j = m - 1;
      while (j >= 0 && t[s + j] === p[j]) j--;
      if (j < 0) return s;
      s += Math.max(1, j - r[t.charCodeAt(s + j)]);
    }
    return -1;
  }
}
