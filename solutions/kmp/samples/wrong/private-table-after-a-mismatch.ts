// Follows preProcKmp after an occurrence, and a private copy of it after a mismatch.
// findings: uses-table
export function preProcKmp(pattern: string): number[] {
  return borders(pattern);
}

function borders(pattern: string): number[] {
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
  const border = borders(pattern);
  const afterMatch = preProcKmp(pattern)[pattern.length - 1];
  let count = 0;
  let k = 0;
  for (let i = 0; i < text.length; i++) {
    while (k > 0 && text[i] !== pattern[k]) k = border[k - 1];
    if (text[i] === pattern[k]) k++;
    if (k === pattern.length) {
      count++;
      k = afterMatch;
    }
  }
  return count;
}
