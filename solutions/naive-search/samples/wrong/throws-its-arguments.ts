// Prints and throws its arguments.
// findings: threw
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  console.log(pattern, text);
  if (m > 0) throw new Error(`${pattern} in ${text}`);
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
