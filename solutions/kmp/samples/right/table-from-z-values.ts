// Gets the borders from Z-values, and keeps the windows of the lesson.
export function preProcKmp(pattern: string): number[] {
  const m = pattern.length;
  const z = Array<number>(m).fill(0);
  const border = Array<number>(m).fill(0);
  for (let d = 1, best = 0, frontier = 0; d < m; d++) {
    if (d < frontier) z[d] = Math.min(z[d - best], frontier - d);
    while (d + z[d] < m && pattern[z[d]] === pattern[d + z[d]]) {
      border[d + z[d]] ||= z[d] + 1;
      z[d]++;
    }
    if (d + z[d] > frontier) [best, frontier] = [d, d + z[d]];
  }
  return border;
}

export function KMP(pattern: string, text: string): number {
  const m = pattern.length;
  const border = preProcKmp(pattern);
  let count = 0;
  let s = 0;
  let k = 0;
  while (s <= text.length - m) {
    while (k < m && pattern[k] === text[s + k]) k++;
    if (k === m) count++;
    if (k === 0) {
      s++;
    } else {
      const kept = border[k - 1];
      s += k - kept;
      k = kept;
    }
  }
  return count;
}
