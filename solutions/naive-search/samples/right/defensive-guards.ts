// Checks its arguments with typeof, truthiness and a comparison to "".
export function naiveSearch(pattern: string, text: string): number {
  if (typeof pattern !== "string" || typeof text !== "string") {
    throw new TypeError(`Expected two strings, got ${pattern} and ${text}`);
  }
  if (!pattern) throw new RangeError("The pattern is empty");
  if (text === "" || !text || text == null || pattern.length > text.length) return 0;
  let count = 0;
  for (let s = 0; s <= text.length - pattern.length; s++) {
    let j = pattern.length - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
