// Halves the range of windows recursively, which still visits them in order.
export function naiveSearch(pattern: string, text: string): number {
  function matches(s: number, length: number): boolean {
    return length === 0 || (pattern[length - 1] === text[s + length - 1] && matches(s, length - 1));
  }
  function countBetween(low: number, high: number): number {
    if (low > high) return 0;
    if (low === high) return +matches(low, pattern.length);
    const middle = (low + high) >>> 1;
    return countBetween(low, middle) + countBetween(middle + 1, high);
  }
  return countBetween(0, text.length - pattern.length);
}
