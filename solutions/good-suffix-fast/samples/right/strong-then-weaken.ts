// Builds the strong table from border positions, and takes running minima.
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const start: number[] = [];
  const strong: number[] = [];
  let j = (start[m] = m + 1);
  for (let i = m; i > 0; start[--i] = --j) {
    for (; j <= m && pattern[i - 1] !== pattern[j - 1]; j = start[j]) strong[j] ??= j - i;
  }
  let smallest = start[0];
  return pattern.split("").map((_, i) => (smallest = Math.min(smallest, strong[i] ?? m)));
}
