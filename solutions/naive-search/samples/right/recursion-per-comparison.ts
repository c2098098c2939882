// One recursive call for every comparison, with the state in default parameters.
export function naiveSearch(pattern: string, text: string, s = 0, j = pattern.length - 1): number {
  if (s + pattern.length > text.length) return 0;
  if (pattern[j] !== text[s + j]) return naiveSearch(pattern, text, s + 1);
  return j === 0 ? 1 + naiveSearch(pattern, text, s + 1) : naiveSearch(pattern, text, s, j - 1);
}
