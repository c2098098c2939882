import { seededRandom } from "boyer-moore-course/suite";
import { test } from "vitest";
import { bestCase, worstCase } from "../../exercises/extreme-cases/extreme-cases.ts";
import { expectBest, expectWorst, type Sizes } from "../../exercises/support/extremes.ts";

const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);
const random = seededRandom(1);

const SMALL: Sizes = upTo(9).flatMap((n) => upTo(n).map((m): Sizes[number] => [m, n]));
const RANDOM: Sizes = upTo(15).map(() => [random.integer(5, 40), random.integer(40, 90)]);
const LARGE: Sizes = [
  [2, 900],
  [270, 300],
  [400, 400],
];

test("worstCase on all small sizes", () => expectWorst(worstCase, SMALL));
test("bestCase on all small sizes", () => expectBest(bestCase, SMALL));

test("worstCase on random and large sizes", () => expectWorst(worstCase, [...RANDOM, ...LARGE]));
test("bestCase on random and large sizes", () => expectBest(bestCase, [...RANDOM, ...LARGE]));
