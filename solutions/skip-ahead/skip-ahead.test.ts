import { allSearches } from "boyer-moore-course/suite";
import { test } from "vitest";
import { BoyerMoore1Skip } from "../../exercises/skip-ahead/skip-ahead.ts";
import { expectCounts, testSearch } from "../support/searches.ts";

testSearch(BoyerMoore1Skip, { buildsByteTable: true });

test("every short stretch between an absent look-ahead and an occurrence", () => {
  const stretches = allSearches({ alphabet: "qz", maxPattern: 1, maxText: 2 });
  expectCounts(
    BoyerMoore1Skip,
    stretches.map(([last, stretch]) => ["qrq", `qrqz${stretch}qrqr${last}`]),
  );
});

test("long scans", () => {
  const gap = "zr".repeat(400);
  expectCounts(BoyerMoore1Skip, [
    ["qr", `${gap}qr${gap}zqr`],
    ["qr", `qr${gap}q`],
    ["\x00", `${gap}\x00\x00z\x00`],
  ]);
});
