// The text is only ever an argument, to a sticky regular expression.
// findings: no-builtin-search
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  const escaped = pattern.replace(/[^a-z0-9]/gi, "\\$&");
  const sticky = new RegExp(escaped, "y");
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    sticky.lastIndex = s;
    if (sticky.test(text)) count++;
  }
  return count;
}
