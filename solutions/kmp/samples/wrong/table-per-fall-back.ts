// Builds the table again each time that it needs an entry.
// findings: cost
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
  const m = pattern.length;
  let count = 0;
  let s = 0;
  let k = 0;
  while (s <= text.length - m) {
    while (k < m && pattern[k] === text[s + k]) k++;
    if (k === m) count++;
    if (k === 0) {
      s++;
    } else {
      const kept = preProcKmp(pattern)[k - 1];
      s += k - kept;
      k = kept;
    }
  }
  return count;
}
