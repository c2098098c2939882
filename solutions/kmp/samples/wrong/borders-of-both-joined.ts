// Builds the table of the pattern and the text joined together.
// findings: no-text-copy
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
  return preProcKmp(`${pattern}\u0001${text}`).filter((length) => length === pattern.length).length;
}
