// One helper reads both strings, so the same line sees pattern and text.
const codeAt = <T extends string>(source: T, index: number) => source.codePointAt(index)!;

export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  for (let s = 0; s <= text.length - pattern.length; s++) {
    let j = pattern.length - 1;
    while (j >= 0 && !(codeAt(pattern, j) ^ codeAt(text, s + j))) j--;
    if (!~j) count++;
  }
  return count;
}
