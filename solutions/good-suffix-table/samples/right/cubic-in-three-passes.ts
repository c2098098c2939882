// Three whole passes for every entry and shift, with no early exit anywhere.
const range = (a: number, b: number) => Array.from({ length: b - a }, (_, i) => a + i);
export const preProcGoodSuff = (p: string) =>
  range(0, p.length).map((j) =>
    Math.min(
      ...range(1, p.length + 1).filter((d) =>
        range(j, p.length)
          .map((i) => i < d || p[i - d] === p[i])
          .reduce((a, b) => a && b, true),
      ),
    ),
  );
