// Arrow functions, with the map made from a list of entries.
export const preProcBadCharacMap = (pattern: string) =>
  new Map(pattern.split("").map((unit, j, { length }) => [unit, length - 1 - j]));

export const BoyerMoore1Unicode = (pattern: string, text: string): number => {
  const distances = preProcBadCharacMap(pattern);
  const units = pattern.split("");
  const from = (s: number): number => {
    const end = s + units.length;
    if (end > text.length) return 0;
    const here = Number(units.findLastIndex((unit, j) => unit !== text[s + j]) < 0);
    return end === text.length ? here : here + from(s + 1 + (distances.get(text[end]) ?? end - s));
  };
  return from(0);
};
