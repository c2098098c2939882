// Negates a difference, so the last character's entry is -0, which is as good as 0.
export function preProcBadCharac(pattern: string): number[] {
  const last = pattern.length - 1;
  const table = new Array(256).fill(pattern.length);
  for (let j = 0; j <= last; j++) table[pattern.charCodeAt(j)] = -(j - last);
  return table;
}
