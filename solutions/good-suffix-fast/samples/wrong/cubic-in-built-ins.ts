// Has a single loop, with the other two inside lastIndexOf. Earns nothing.
// findings: cost
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  let q = m - 1;
  while (!pattern.endsWith(pattern.slice(0, q))) q--;
  return Array.from({ length: m }, (_, i) => {
    const copy = pattern.slice(0, -1).lastIndexOf(pattern.slice(i));
    return copy < 0 ? m - q : i - copy;
  });
}
