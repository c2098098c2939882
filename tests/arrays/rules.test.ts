import { describe, expect, onTestFinished, test } from "vitest";
import { loadCourse } from "../../grader/commands/course.ts";
import { Loader } from "../../grader/core/engine/loader.ts";
import { inspectorOf } from "../support/inspect.ts";
import { courseWith, EXAMPLE, sample } from "./course.ts";

const [SEARCH, SORT] = ["binary-search", "insertion-sort"];
const searching = (more = "") =>
  `array: { function: binarySearch, inputs: sorted-with-target${more} }`;
const sorting = (more = "inputs: lists") => `array: { function: insertionSort, ${more} }`;

function inspector(course, id) {
  const loader = new Loader(course);
  onTestFinished(() => loader.close());
  const inspect = inspectorOf(loader);
  return (source) => inspect(id, source.includes("export") ? source : sample(id, source));
}

const rulesOf = (observations) => observations.map(({ rule }) => rule);

test("a search is faulted on its smallest input, and a hidden one reveals nothing", () => {
  const inspect = inspector(loadCourse(EXAMPLE), SEARCH);
  expect(inspect("right/prints")).toEqual([]);
  expect(inspect("wrong/linear-scan")).toMatchObject([
    { rule: "halving", line: 3, example: { call: "binarySearch([1, 3, 5, 7, 9, 11], 0)" } },
  ]);
  expect(inspect("wrong/scans-long-arrays")).toEqual([
    { rule: "halving", cause: "hidden", line: 2 },
  ]);
});

test("probes accepts the reference and its other forms, and nothing else", () => {
  const forms = { [`solutions/${SEARCH}/forms/upper.ts`]: sample(SEARCH, "right/upper-middle") };
  const inspect = inspector(courseWith(SEARCH, `${searching()}\nrules: [probes]`, forms), SEARCH);
  expect(inspect("right/recursive")).toEqual([]);
  expect(inspect("right/upper-middle")).toEqual([]);
  expect(inspect("right/open-bounds")).toMatchObject([{ rule: "probes", cause: "goes-on" }]);
});

test("among repeats, a search may look beside a hit but not walk along them", () => {
  const first = (onHit) => `export function binarySearch(a, t) {
    for (let lo = 0, hi = a.length - 1; lo <= hi; ) {
      let m = (lo + hi) >> 1;
      if (a[m] === t) { ${onHit} }
      if (a[m] < t) lo = m + 1; else hi = m - 1;
    }
    return -1; }`;
  const settings =
    "array: { function: binarySearch, inputs: repeats-with-target }\nrules: [halving]";
  const solution = { [`solutions/${SEARCH}/${SEARCH}.ts`]: sample(SEARCH, "right/open-bounds") };
  const inspect = inspector(courseWith(SEARCH, settings, solution), SEARCH);
  expect(inspect(first("if (m === 0 || a[m - 1] < t) return m;"))).toEqual([]);
  const walks = first("while (m > 0 && a[m - 1] === t) m--; return m;");
  expect(rulesOf(inspect(walks))).toEqual(["halving"]);
});

test("a bound on reads tells a logarithm from a square root", () => {
  const settings = `${searching(", maxReads: log2(n) + 3")}\nrules: [reads]`;
  const inspect = inspector(courseWith(SEARCH, settings), SEARCH);
  expect(inspect("right/ends-first")).toEqual([]);
  expect(rulesOf(inspect("wrong/jump-search"))).toEqual(["reads"]);
});

test("a bound on writes can demand shifts", () => {
  const settings = `${sorting("inputs: lists, maxWrites: reference")}\nrules: [writes]`;
  const inspect = inspector(courseWith(SORT, settings), SORT);
  expect(inspect("right/for-of")).toEqual([]);
  expect(inspect("right/swap-helper")).toMatchObject([
    { rule: "writes", facts: { count: 4, allowed: 3 } },
  ]);
});

test("a reference that swaps accepts shifts, but no other sort", () => {
  const swaps = { [`solutions/${SORT}/${SORT}.ts`]: sample(SORT, "right/destructuring-swaps") };
  const inspect = inspector(courseWith(SORT, `${sorting()}\nrules: [moves]`, swaps), SORT);
  expect(inspect("right/recursive")).toEqual([]);
  for (const name of ["bubble-sort", "selection-sort", "sorts-a-copy", "built-in"])
    expect(rulesOf(inspect(`wrong/${name}`)), name).toEqual(["moves"]);
});

describe("merge sort", () => {
  const COPIES_OUT = `const [left, right] = [a.slice(lo, mid), a.slice(mid, hi)];
    for (let k = lo; k < hi; k++) a[k] = (!right.length || left[0] <= right[0] ? left : right).shift();`;
  const COPIES_BACK = `const out = []; let [i, j] = [lo, mid];
    while (i < mid || j < hi) out.push(j === hi || (i < mid && a[i] <= a[j]) ? a[i++] : a[j++]);
    a.splice(lo, hi - lo, ...out);`;
  const topDown = (merge) => `export function insertionSort(a, lo = 0, hi = a.length) {
    if (hi - lo < 2) return;
    const mid = (lo + hi) >> 1;
    insertionSort(a, lo, mid); insertionSort(a, mid, hi); ${merge} }`;
  const bottomUp = (merge) => `export function insertionSort(a) {
    for (let size = 1; size < a.length; size *= 2) for (let lo = 0; lo + size < a.length; lo += 2 * size) {
      const [mid, hi] = [lo + size, Math.min(lo + 2 * size, a.length)]; ${merge} } }`;

  test("is accepted in each of its forms, however it keeps its second array", () => {
    const course = courseWith(SORT, `${sorting("inputs: own")}\nrules: [moves]`, {
      [`solutions/${SORT}/${SORT}.ts`]: topDown(COPIES_OUT),
      [`solutions/${SORT}/forms/bottom-up.ts`]: bottomUp(COPIES_OUT),
      [`exercises/${SORT}/probes.ts`]: `export const inputs = [[[2, 1]], [[8, 3, 5, 1, 7, 2, 6, 4]]];
        export const randomInput = (random) => [Array.from({ length: 16 }, () => random.integer(0, 99))];`,
    });
    const inspect = inspector(course, SORT);
    expect(inspect(topDown(COPIES_BACK))).toEqual([]);
    expect(inspect(bottomUp(COPIES_BACK))).toEqual([]);
    expect(rulesOf(inspect("right/for-of"))).toEqual(["moves"]);
  });

  test("can be made to merge when it returns a new array", () => {
    const merge = `export function merge(left, right) {
      const out = []; let [i, j] = [0, 0];
      while (i < left.length || j < right.length)
        out.push(j === right.length || left[i] <= right[j] ? left[i++] : right[j++]);
      return out; }\n`;
    const sorts = (result) => `${merge}export function insertionSort(a) { return ${result}; }`;
    const merges = sorts(`a.length < 2 ? [...a] :
      merge(insertionSort(a.slice(0, a.length >> 1)), insertionSort(a.slice(a.length >> 1)))`);
    const settings = `${sorting()}\nuses: [merge]\nrules: [unchanged, uses-table, cost]`;
    const course = courseWith(SORT, settings, {
      [`exercises/${SORT}/.stub.ts`]: sorts("[]"),
      [`solutions/${SORT}/${SORT}.ts`]: merges,
      [`exercises/${SORT}/probes.ts`]: `export const standIns = { merge: () => (a, b) => [...a, ...b] };
        export const workloads = [{ title: "longer lists", sizeName: "n", largest: 512, allowed: "linearithmic",
          call: (n) => ({ name: "insertionSort", args: [Array.from({ length: n }, (_, i) => n - i)] }) }];`,
    });
    const inspect = inspector(course, SORT);
    expect(inspect(merges)).toEqual([]);
    expect(rulesOf(inspect(sorts("a.sort((x, y) => x - y)")))).toEqual(["unchanged", "uses-table"]);
    expect(rulesOf(inspect(sorts("a.reduce((out, x) => merge(out, [x]), [])")))).toEqual(["cost"]);
  });
});

test.each([
  [`${searching(", maxReads: process.pid")}\nrules: [reads]`, {}, "write a formula"],
  [`${searching()}\nrules: [reads]`, {}, "has no bound"],
  [searching(", maxReads: n"), {}, "no rule applies"],
  ["rules: [halving]", {}, "has no array to watch"],
  [`${searching()}\nrules: [moves]`, {}, "never changes the array"],
  [
    searching(),
    { [`solutions/${SEARCH}/forms/bad.ts`]: sample(SEARCH, "wrong/last-one-missed") },
    "forms/bad.ts",
  ],
  [
    "array: { function: binarySearch, inputs: own }",
    { [`exercises/${SEARCH}/probes.ts`]: "export const inputs = [[1, 2]];" },
    "lacks the array",
  ],
  [
    `${searching()}\nuses: [binarySearch]\nrules: [uses-table]`,
    {
      [`exercises/${SEARCH}/probes.ts`]:
        "export const standIns = { binarySearch: (real) => real };",
    },
    "there is no workload",
  ],
])("the author is told what is wrong with %j", (settings, files, cause) => {
  expect(() => inspector(courseWith(SEARCH, settings, files), SEARCH)("right/recursive")).toThrow(
    cause,
  );
});

test("a sort that returns nothing uses an export if its stand-in changes the array", () => {
  const sort = (goesAfter) => `import { binarySearch } from "../${SEARCH}/${SEARCH}.ts";
    export function insertionSort(a) {
      binarySearch([1], 1);
      for (let i = 1; i < a.length; i++)
        for (let j = i; j > 0 && ${goesAfter}; j--) [a[j - 1], a[j]] = [a[j], a[j - 1]];
    }`;
  const using = sort("binarySearch([1], Math.sign(a[j - 1] - a[j])) === 0");
  const course = courseWith(SORT, `${sorting()}\nuses: [binarySearch]\nrules: [uses-table]`, {
    [`solutions/${SORT}/${SORT}.ts`]: using,
    [`exercises/${SEARCH}/probes.ts`]: "export const standIns = { binarySearch: () => () => -1 };",
    [`exercises/${SORT}/probes.ts`]: `export const workloads = [{
      title: "", sizeName: "n", largest: 64, allowed: "quadratic",
      call: (n) => ({ name: "insertionSort", args: [Array.from({ length: n }, (_, at) => n - at)] }),
    }];`,
  });
  const inspect = inspector(course, SORT);
  expect(inspect(using)).toEqual([]);
  expect(inspect(sort("a[j - 1] > a[j]"))).toMatchObject([
    { rule: "uses-table", cause: "ignored" },
  ]);
});
