// Reads the text with at() and negative indices, counted from its end.
export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  for (let end = pattern.length - text.length; end <= 0; end++) {
    let back = 1;
    while (back <= pattern.length && pattern.at(-back) === text.at(end - back)) back++;
    if (back > pattern.length) count++;
  }
  return count;
}
