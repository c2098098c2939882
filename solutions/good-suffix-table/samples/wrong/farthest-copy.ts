// Shifts to the suffix's first copy instead of its nearest.
// findings: wrong-answer
export function preProcGoodSuff(pattern: string): number[] {
  const m = pattern.length;
  let border = m - 1;
  while (!pattern.endsWith(pattern.slice(0, border))) border--;
  return Array.from(pattern, (_, i) => {
    const copy = pattern.indexOf(pattern.slice(i));
    return copy < i ? i - copy : m - border;
  });
}
