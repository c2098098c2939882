// How the suites of extreme-cases judge an input. There is nothing for a student to edit here.
import { checkResults } from "boyer-moore-course/suite";
import { assert } from "vitest";

type Builder = (m: number, n: number) => { pattern: string; text: string };
export type Sizes = [m: number, n: number][];

/** What each window costs a search that compares from right to left. */
function windowCosts(pattern: string, text: string): number[] {
  const characters = pattern.split("");
  return Array.from({ length: text.length - pattern.length + 1 }, (_, s) => {
    const mismatch = characters.findLastIndex((character, j) => character !== text[s + j]);
    return pattern.length - Math.max(mismatch, 0);
  });
}

function expectEachWindowToCost(build: Builder, sizes: Sizes, cost: (m: number) => number): void {
  checkResults(build, sizes, (input, m, n) => {
    assert(
      typeof input?.pattern === "string" && typeof input.text === "string",
      "the result should be an object with two strings, pattern and text.",
    );
    const { pattern, text } = input;
    assert(pattern.length === m, `the pattern's length should be ${m}, but is ${pattern.length}.`);
    assert(text.length === n, `the text's length should be ${n}, but is ${text.length}.`);
    const costs = windowCosts(pattern, text);
    const s = costs.findIndex((each) => each !== cost(m));
    assert(
      s === -1,
      `comparing from the right, window ${s} stops at comparison ${costs[s]}, and every window should stop at comparison ${cost(m)}.`,
    );
  });
}

export const expectWorst = (build: Builder, sizes: Sizes) =>
  expectEachWindowToCost(build, sizes, (m) => m);

export const expectBest = (build: Builder, sizes: Sizes) =>
  expectEachWindowToCost(build, sizes, () => 1);
