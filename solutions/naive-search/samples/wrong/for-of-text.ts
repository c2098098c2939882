// Iterates over the text, keeping the latest m characters.
// findings: no-text-copy
export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  let window = "";
  for (const letter of text) {
    window = (window + letter).slice(-pattern.length);
    if (window === pattern) count++;
  }
  return count;
}
