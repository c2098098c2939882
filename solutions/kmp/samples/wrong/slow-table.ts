// Builds the table straight from the definition.
// findings: cost
export function preProcKmp(pattern: string): number[] {
  return pattern.split("").map((_, i) => {
    let length = i;
    while (!pattern.endsWith(pattern.slice(0, length), i + 1)) length--;
    return length;
  });
}

export function KMP(pattern: string, text: string): number {
  const border = preProcKmp(pattern);
  let count = 0;
  let k = 0;
  for (let i = 0; i < text.length; i++) {
    while (k > 0 && text[i] !== pattern[k]) k = border[k - 1];
    if (text[i] === pattern[k]) k++;
    if (k === pattern.length) {
      count++;
      k = border[k - 1];
    }
  }
  return count;
}
