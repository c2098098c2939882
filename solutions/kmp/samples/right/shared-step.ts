// The table and the search share one recursive step, and each character is read once.
const step = (pattern: string, border: ArrayLike<number>, k: number, code: number): number =>
  pattern.charCodeAt(k) === code ? k + 1 : k && step(pattern, border, border[k - 1], code);

export function preProcKmp(pattern: string) {
  const border = new Int32Array(pattern.length);
  for (let i = 1; i < pattern.length; i++) {
    border[i] = step(pattern, border, border[i - 1], pattern.charCodeAt(i));
  }
  return border;
}

export function KMP(pattern: string, text: string): number {
  const border = preProcKmp(pattern);
  let count = 0;
  for (let i = 0, k = 0; i < text.length; i++) {
    k = step(pattern, border, k, text.charCodeAt(i));
    count += Number(k === pattern.length);
  }
  return count;
}
