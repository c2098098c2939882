// Continuations, run by a trampoline.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

type Step = number | (() => Step);

export function BoyerMooreUltDif(pattern: string, text: string): number {
  const ultDif = preProcUltDif(pattern);
  const align = (s: number, count: number): Step =>
    s > text.length - pattern.length ? count : () => compare(s, pattern.length - 1, count);
  const compare = (s: number, i: number, count: number): Step =>
    i < 0
      ? align(s + 1, count + 1)
      : pattern[i] === text[s + i]
        ? () => compare(s, i - 1, count)
        : align(s + i - ultDif[i], count);
  let step = align(0, 0);
  while (typeof step === "function") step = step();
  return step;
}
