import { test } from "vitest";
import { expectBest, expectWorst, type Sizes } from "../support/extremes.ts";
import { bestCase, worstCase } from "./extreme-cases.ts";

const SMALL: Sizes = [
  [2, 3],
  [3, 6],
];
const EDGES: Sizes = [
  [1, 1],
  [1, 4],
  [4, 4],
];
const LARGE: Sizes = [[30, 100]];

test("worstCase on small sizes", () => expectWorst(worstCase, SMALL));
test("bestCase on small sizes", () => expectBest(bestCase, SMALL));

test("worstCase when m is 1 or n", () => expectWorst(worstCase, EDGES));
test("bestCase when m is 1 or n", () => expectBest(bestCase, EDGES));

test("worstCase on a large size", () => expectWorst(worstCase, LARGE));
test("bestCase on a large size", () => expectBest(bestCase, LARGE));
