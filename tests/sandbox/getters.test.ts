import { expect, test } from "vitest";
import { findExercise } from "../../grader/core/course/course.ts";
import { isRight } from "../../grader/core/rules/evidence.ts";
import { isSameOutcome } from "../../grader/core/sandbox/same-outcome.ts";
import { course, loader } from "../support/inspect.ts";

const exercise = findExercise(course, "naive-search");

function run(body) {
  const { program } = loader.prepare(exercise, `export function naiveSearch() {\n${body}\n}`);
  return loader.runnerFor(program, exercise)([{ name: "naiveSearch", args: [] }])[0];
}

test.each([
  ["its class", "return new (class { #n = 1; get n() { return this.#n; } })();"],
  ["a base class", "class A { get n() { return 1; } } return new (class extends A {})();"],
  ["its own", 'return Object.defineProperty({}, "n", { get: () => 1 });'],
  [
    "a subclass, over the base's",
    "class A { get n() { return 2; } } return new (class extends A { get n() { return 1; } })();",
  ],
  [
    "its class, beside one that throws",
    "return new (class { get n() { return 1; } get min() { throw new Error(); } })();",
  ],
])("a result shows a getter of %s", (_, body) => {
  expect(run(body).value).toEqual({ n: 1 });
});

test("getters are read inside what a getter gives, short of an endless chain", () => {
  const { value } = run(`
    class Arc { get to() { return 1; } get reversed() { return new Arc(); } }
    return new (class { get arcs() { return [new Arc()]; } })();`);
  expect(value).toEqual({ arcs: [{ to: 1, reversed: {} }] });
});

test("a getter beside fields can be read, and does not spoil a comparison of the fields", () => {
  const { value } = run("return new (class { n = 1; get twice() { return 2 * this.n; } })();");
  expect(value.twice).toBe(2);
  expect(value).toEqual({ n: 1 });
});

test("nor does it spoil the comparison with the reference, on any version of Node", () => {
  const outcome = run("return new (class { n = 1; get twice() { return 2 * this.n; } })();");
  expect(isRight({ value: { n: 1 }, outcome })).toBe(true);
  expect(isRight({ value: { n: 2 }, outcome })).toBe(false);
});

test("an endless getter runs out of steps", () => {
  const { failure } = run("return new (class { get n() { for (;;); } })();");
  expect(failure).toMatchObject({ kind: "limit", limit: "steps" });
});

test.each(["it", "[it]", "{ it }", "new Map([[1, it]])", "new Set([it])"])(
  "two results like %s are the same only if their getters gave the same",
  (shape) => {
    const giving = (n) =>
      run(`const it = new (class { a = 1; get n() { return ${n}; } })(); return ${shape};`);
    expect(isSameOutcome(giving(1), giving(1))).toBe(true);
    expect(isSameOutcome(giving(1), giving(2))).toBe(false);
  },
);
