// Builds the table with slices, and collects a generator.
export const preProcStrongSuff = (pattern: string) =>
  Uint16Array.from({ length: pattern.length + 1 }, (_, j) => {
    const good = pattern.slice(j);
    for (let q = pattern.length - 1; ; q--) {
      const head = pattern.slice(0, q);
      const fits =
        q <= good.length
          ? good.endsWith(head)
          : head.endsWith(good) && !head.endsWith(pattern[j - 1] + good);
      if (fits) return pattern.length - q;
    }
  });

function* starts(pattern: string, text: string) {
  const shift = preProcStrongSuff(pattern);
  const units = pattern.split("");
  for (let s = 0; s + units.length <= text.length; ) {
    const good = units.findLastIndex((unit, j) => unit !== text.at(s + j)) + 1;
    if (good === 0) yield s;
    s += shift[good];
  }
}

export const BoyerMooreStrong = (pattern: string, text: string) => [...starts(pattern, text)];
