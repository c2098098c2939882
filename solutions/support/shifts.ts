import { seededRandom } from "boyer-moore-course/suite";

/** After a shift by `d`, does the pattern agree with `pattern[from..]` wherever it still covers it? */
export function keepsMatched(pattern: string, from: number, d: number): boolean {
  const covered = Math.max(from, d);
  return pattern.startsWith(pattern.slice(covered), covered - d);
}

export function smallestShift(fits: (d: number) => boolean): number {
  let d = 1;
  while (!fits(d)) d++;
  return d;
}

/** Patterns whose borders have borders, which random letters almost never give. */
export function nestedRepeats({ count, seed }: { count: number; seed: number }): [string][] {
  const random = seededRandom(seed);
  const noise = () => random.string("uv", random.integer(0, 2));
  return Array.from({ length: count }, () => {
    let pattern = random.string("uv", 1);
    while (pattern.length < 14) pattern += noise() + pattern;
    return [noise() + pattern + noise()];
  });
}
