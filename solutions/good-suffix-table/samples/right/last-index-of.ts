// lastIndexOf finds the nearest copy, and the longest border covers the suffixes without one.
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  let border = m - 1;
  while (!pattern.endsWith(pattern.substring(0, border))) border--;
  return Array.from(pattern, (_, i) => {
    const copy = pattern.slice(0, -1).lastIndexOf(pattern.slice(i));
    return copy >= 0 ? i - copy : m - border;
  });
}
