// Copies what is left of the pattern for every comparison, so one window costs m squared.
// findings: cost
export function naiveSearch(text: string, pattern: string): number {
  let count = 0;
  for (let s = 0; s + text.length <= pattern.length; s++) {
    let rest = text;
    while (rest !== "" && rest.endsWith(pattern[s + rest.length - 1])) rest = rest.slice(0, -1);
    if (rest === "") count++;
  }
  return count;
}
