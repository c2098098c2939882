import { test } from "vitest";
import { BoyerMoore2 } from "../../exercises/boyer-moore-2/boyer-moore-2.ts";
import { expectCounts, testSearch } from "../support/searches.ts";

testSearch(BoyerMoore2);

test("suffixes that recur, end in a prefix, or do neither", () => {
  expectCounts(BoyerMoore2, [
    ["sqrqr", "zzsqrqr"],
    ["qrsqr", "zzzqrsqrsqr"],
    ["qqqr", "stqrqqqrq"],
    ["rqqq", "qqqqrqqq"],
    ["qrr", "qqrr"],
    ["πΩπ", "ÀΩπΩπΩπ"],
  ]);
});
