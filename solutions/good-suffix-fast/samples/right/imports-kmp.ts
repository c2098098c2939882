// Gets the borders of the reversed pattern from the KMP exercise.
import { preProcKmp } from "../kmp/kmp.ts";

export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const border = preProcKmp(pattern.split("").toReversed().join(""));
  const nearest = new Map<number, number>();
  for (const [i, length] of border.entries()) {
    if (!nearest.has(length)) nearest.set(length, i + 1 - length);
  }
  return Array.from({ length: m }, (_, i) => nearest.get(m - i) ?? m - border[m - 1]);
}
