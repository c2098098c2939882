import { test } from "vitest";
import { naiveSearch } from "../../exercises/naive-search/naive-search.ts";
import { expectCounts, testSearch } from "../support/searches.ts";

testSearch(naiveSearch);

test("an occurrence that starts inside a near miss", () => {
  expectCounts(naiveSearch, [
    ["qqr", "qqqr"],
    ["rqq", "qrqqq"],
    ["qrqrs", "qrqrqrs"],
    ["Ωπ", "©πΩΩπΩÀ"],
  ]);
});
