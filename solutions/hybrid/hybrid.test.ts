import { test } from "vitest";
import { BoyerMoore } from "../../exercises/hybrid/hybrid.ts";
import { expectCounts, testSearch } from "../support/searches.ts";

testSearch(BoyerMoore, { buildsByteTable: true });

test("either rule can give the larger shift", () => {
  expectCounts(BoyerMoore, [
    ["qrst", "zzzzzqrst"],
    ["qrst", "zzzqrst"],
    ["rqq", "qqqrqqqrqq"],
    ["qrsqr", "zzzqrsqrsqr"],
    ["qrr", "qqrr"],
    ["sqrqr", "zzsqrqr"],
  ]);
});
