// Returns a typed array that is wide enough.
export function preProcBadCharac(pattern: string): Uint16Array {
  const table = new Uint16Array(0x100).fill(pattern.length);
  let distance = pattern.length;
  for (const letter of pattern) table[letter.codePointAt(0)!] = --distance;
  return table;
}
