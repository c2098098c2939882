// Collects the distances in a Map, where later entries replace earlier ones.
export function preProcBadCharac(pattern: string): number[] {
  const m = pattern.length;
  const distances = new Map([...pattern].map((letter, j) => [letter.charCodeAt(0), m - 1 - j]));
  return [...Array(2 ** 8).keys()].map((code) => distances.get(code) ?? m);
}
