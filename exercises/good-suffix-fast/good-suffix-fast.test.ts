import { expect, test } from "vitest";
import { preProcGoodSuffFast } from "./good-suffix-fast.ts";

const tableFor = (pattern: string) => Array.from(preProcGoodSuffFast(pattern));

test("nothing agrees until the pattern has moved right past itself", () => {
  expect(tableFor("a")).toEqual([1]);
  expect(tableFor("abcd")).toEqual([4, 4, 4, 4]);
});

test("a shift fits when the whole suffix agrees", () => {
  expect(tableFor("aaabbb")).toEqual([6, 6, 6, 6, 1, 1]);
  expect(tableFor("cababab")).toEqual([7, 7, 7, 2, 2, 2, 2]);
});

test("a shift fits when the whole overlap agrees", () => {
  expect(tableFor("aaaa")).toEqual([1, 1, 1, 1]);
  expect(tableFor("abba")).toEqual([3, 3, 3, 3]);
});

test("an agreement can stop at the frontier, or run on past it", () => {
  expect(tableFor("baaa")).toEqual([4, 4, 1, 1]);
  expect(tableFor("aabaaabaa")).toEqual([4, 4, 4, 4, 4, 4, 4, 3, 1]);
  expect(tableFor("aabaaa")).toEqual([4, 4, 4, 4, 1, 1]);
});
