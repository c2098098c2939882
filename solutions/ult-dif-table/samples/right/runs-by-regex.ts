// A regular expression cuts the pattern into runs of equal characters.
export const preProcUltDif = (pattern: string): number[] =>
  [...pattern.matchAll(/(.)\1*/gs)].flatMap((run) => Array(run[0].length).fill(run.index - 1));
