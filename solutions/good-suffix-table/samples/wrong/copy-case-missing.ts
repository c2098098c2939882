// Looks only for a prefix that ends the pattern.
// findings: wrong-answer
export function preProcGoodSuff(pattern: string): number[] {
  let q = pattern.length - 1;
  while (!pattern.endsWith(pattern.slice(0, q))) q--;
  return Array(pattern.length).fill(pattern.length - q);
}
