// Never moves back, because it keeps the last m characters to compare again.
// findings: uses-table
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
  preProcKmp(pattern);
  let recent = "";
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    recent = (recent + text[i]).slice(-pattern.length);
    if (recent === pattern) count++;
  }
  return count;
}
