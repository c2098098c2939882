// Lists the whole chain of borders for each character of the text.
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
  const b = preProcKmp(pattern);
  let k = 0,
    c = 0;
  for (let i = 0; i < text.length; i++) {
    const all = [k];
    while (k) all.push((k = b[k - 1]));
    k = (all.find((x) => pattern[x] === text[i]) ?? -1) + 1;
    if (k === pattern.length) c++;
  }
  return c;
}
