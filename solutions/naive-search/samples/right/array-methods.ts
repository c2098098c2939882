// No loop statement: filter and every do the walking, over a reversed copy of the pattern.
export const naiveSearch = (pattern: string, text: string): number => {
  const backwards = [...pattern].reverse();
  const ends = Array.from({ length: text.length }, (_, i) => i).slice(pattern.length - 1);
  return ends.filter((end) => backwards.every((letter, back) => letter === text[end - back])).length;
};
