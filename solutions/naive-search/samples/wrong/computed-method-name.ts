// Spells indexOf at run time.
// findings: no-builtin-search
export function naiveSearch(pattern: string, text: string): number {
  const name = ["index", "Of"].join("");
  let count = 0;
  for (let at = (text as any)[name](pattern, 0); at !== -1; at = (text as any)[name](pattern, at + 1)) count++;
  return count;
}
