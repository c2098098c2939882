// Puts -1 in front of the table, and sharpens it as Knuth did.
export function preProcKmp(pattern: string): number[] {
  const border = [0];
  let k = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (k > 0 && pattern[k] !== pattern[i]) k = border[k - 1];
    if (pattern[k] === pattern[i]) k++;
    border.push(k);
  }
  return border;
}

export function KMP(pattern: string, text: string): number {
  const next = [-1, ...preProcKmp(pattern)];
  for (let j = 1; j < pattern.length; j++) {
    if (pattern[j] === pattern[next[j]]) next[j] = next[next[j]];
  }
  let count = 0;
  for (let i = 0, j = 0; i < text.length; i++) {
    while (j >= 0 && pattern[j] !== text[i]) j = next[j];
    if (++j < pattern.length) continue;
    count++;
    j = next[j];
  }
  return count;
}
