import { expect, test } from "vitest";
import { BoyerMooreStrong, preProcStrongSuff } from "./strong-good-suffix.ts";

const tableFor = (pattern: string) => Array.from(preProcStrongSuff(pattern));

test("the table has an entry for the empty suffix", () => {
  expect(tableFor("a")).toEqual([1, 1]);
  expect(tableFor("abb")).toEqual([3, 3, 1, 2]);
  expect(tableFor("caabaa")).toEqual([6, 6, 6, 6, 3, 1, 2]);
});

test("a copy with the same character in front of it is passed over", () => {
  expect(tableFor("CBABA")).toEqual([5, 5, 5, 2, 5, 1]);
  expect(tableFor("cababab")).toEqual([7, 7, 7, 2, 7, 4, 7, 1]);
});

test("no character at all counts as a different one", () => {
  expect(tableFor("aaa")).toEqual([1, 1, 2, 3]);
  expect(tableFor("ABABA")).toEqual([2, 2, 2, 4, 4, 1]);
});

test("the search lists where the pattern starts", () => {
  expect(BoyerMooreStrong("abc", "ab")).toEqual([]);
  expect(BoyerMooreStrong("ab", "abxab")).toEqual([0, 3]);
  expect(BoyerMooreStrong("cababab", "aabbaabbaabcababab")).toEqual([11]);
});

test("the search lists overlapping occurrences", () => {
  expect(BoyerMooreStrong("aa", "aaa")).toEqual([0, 1]);
  expect(BoyerMooreStrong("bab", "ababababa")).toEqual([1, 3, 5]);
});
