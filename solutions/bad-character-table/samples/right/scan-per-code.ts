// Scans the whole pattern once for each of the 256 codes.
export function preProcBadCharac(pattern: string): number[] {
  const table = [];
  for (let code = 0; code <= 255; code++) {
    let distance = pattern.length;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern.charCodeAt(j) === code) distance = pattern.length - 1 - j;
    }
    table.push(distance);
  }
  return table;
}
