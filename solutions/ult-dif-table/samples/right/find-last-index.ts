// The definition word for word, with findLastIndex.
const build = (pattern: string) =>
  [...pattern].map((letter, i, all) => all.findLastIndex((other, k) => k < i && other !== letter));

export { build as preProcUltDif };
