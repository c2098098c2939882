import { test } from "vitest";
import { BoyerMooreUltDif } from "../../exercises/ult-dif/ult-dif.ts";
import { expectCounts, testSearch } from "../support/searches.ts";

testSearch(BoyerMooreUltDif);

test("a mismatch inside a run of equal characters", () => {
  expectCounts(BoyerMooreUltDif, [
    ["qrrr", "zzzqrrr"],
    ["qqqr", "qqzqqqr"],
    ["qqq", "qqzqqqq"],
    ["qrrq", "zqzqrrq"],
    ["qqrqq", "qqrqqrqqqrqq"],
    ["Ωππ", "©πΩππÀπ"],
  ]);
});
