// Rest parameters, and destructuring for the lengths and for each character.
export function naiveSearch(...args: [string, string]): number {
  const [pattern, text] = args;
  const [{ length: m }, { length: n }] = [pattern, text];
  let count = 0;
  for (let s = 0; s <= n - m; s++) {
    let j = m - 1;
    for (; j >= 0; j--) {
      const { [s + j]: seen } = text;
      if (seen !== pattern[j]) break;
    }
    if (j < 0) count++;
  }
  return count;
}
