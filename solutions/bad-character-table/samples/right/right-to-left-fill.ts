// Fills from the right, writes each entry once, and plugs the holes afterwards.
export function preProcBadCharac(pattern: string): number[] {
  const table: number[] = [];
  for (let distance = 0; distance < pattern.length; distance++) {
    table[pattern.charCodeAt(pattern.length - 1 - distance)] ??= distance;
  }
  for (let code = 255; code >= 0; code--) table[code] ??= pattern.length;
  return table;
}
