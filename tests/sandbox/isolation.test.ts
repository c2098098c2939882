import { expect, test } from "vitest";
import { findExercise } from "../../grader/core/course/course.ts";
import { LIMITS } from "../../grader/core/model/limits.ts";
import { course, loader } from "../support/inspect.ts";

const exercise = findExercise(course, "naive-search");
const LONG = "x".repeat(100);

function load(body, milliseconds) {
  const source = `export function naiveSearch(pattern, text) {\n${body}\n}`;
  return loader.runnerFor(loader.prepare(exercise, source).program, exercise, milliseconds);
}

const run = (body, { args = ["a", "b"], milliseconds, ...options } = {}) =>
  load(body, milliseconds)([{ name: "naiveSearch", args }], options)[0];

test("nothing of the host is in reach", () => {
  const names = "process require fetch Buffer WebAssembly setTimeout Worker std os __filename";
  const { value } = run(`return "${names}".split(" ").filter((name) => name in globalThis);`);
  expect(value).toEqual([]);
});

test.each([
  'eval("1")',
  'new Function("return 1")',
  'console.log.constructor("return 1")',
  '(function* () {}).constructor("yield 1")',
  '(async () => {}).constructor("return 1")',
])("%s cannot make code that escapes the checker", (code) => {
  expect(run(`${code};`).failure.message).toMatch(/cannot use eval/);
});

test("chance and time are the same on every run", () => {
  const body = "return [Math.random(), Date.now(), +new Date()];";
  const [random, ...times] = run(body).value;
  expect(run(body).value[0]).toBe(random);
  expect(times).toEqual([0, 0]);
});

test("what one answer does to the built-ins is gone for the next", () => {
  run(
    "Array.prototype.join = () => 'spoilt'; globalThis.left = 1; Object.freeze(Object.prototype);",
  );
  const { value } = run("return [[1, 2].join(), typeof left, Object.isFrozen(Object.prototype)];");
  expect(value).toEqual(["1,2", "undefined", false]);
});

test("replaced built-ins forge neither an outcome nor a step count", () => {
  const { failure } = run(`
    JSON.stringify = () => '{"value":"1"}';
    Object.prototype.toJSON = () => ({ value: "1" });
    for (const key of ["limit", "fuel", "error"]) Object.defineProperty(Object.prototype, key, { get() {}, set() {} });
    for (let i = 0; i < 1e9; i++);`);
  expect(failure).toMatchObject({ kind: "limit", limit: "steps" });
});

test("a returned object cannot write lines of its own into the outcomes", () => {
  const calls = [1, 2].map((count) => ({ name: "naiveSearch", args: [count] }));
  const outcomes = load(`Array.prototype.join = () => '1]"}\\n{"value":"2'; return [pattern];`)(
    calls,
  );
  expect(outcomes).toHaveLength(2);
  expect(outcomes.map(({ value }) => value)).not.toContainEqual(2);
});

test("values cross the wall whole", () => {
  const value = [
    NaN,
    -Infinity,
    undefined,
    null,
    "\0\ud800é",
    new Map([["a", new Set([1])]]),
    { a: [] },
  ];
  expect(run("return pattern;", { args: [value] }).value).toEqual(value);
});

test("a typed array arrives as a plain one, whatever travels with it", () => {
  const calls = [[Int32Array.of(3, 1)], [[2]], [[Infinity]]].map((args) => ({
    name: "naiveSearch",
    args,
  }));
  const valuesOf = (sent) => load("return pattern;")(sent).map(({ value }) => value);
  expect(valuesOf(calls)).toEqual([[3, 1], [2], [Infinity]]);
  expect(valuesOf(calls.slice(0, 1))).toEqual([[3, 1]]);
});

test.each([
  ["an endless loop", "while (true);", "steps"],
  ["an endless loop that prints", "for (;;) console.log('again');", "steps"],
  ["an endless loop that catches", "for (;;) try { for (;;); } catch {}", "steps"],
  ["an endless loop that returns from finally", "try { for (;;); } finally { return 1; }", "steps"],
  ["an endless generator", "return [...(function* () { for (;;) yield 1; })()];", "steps"],
  ["endless recursion", "return naiveSearch(pattern, text) + 1;", "stack"],
  ["endless recursion through a built-in", "[1].forEach(() => naiveSearch());", "stack"],
  ["endless allocation", "const all = []; for (;;) all.push(new Float64Array(1e6));", "memory"],
  ["an ever longer string", "for (;;) text += text;", "memory"],
])("%s meets a limit", (_, body, limit) => {
  expect(run(body, { prints: true }).failure).toMatchObject({ kind: "limit", limit });
  expect(run("return 1;").value).toBe(1);
});

test("the clock stops a built-in that no step can", () => {
  const { failure } = run('/(a+)+$/.test("a".repeat(60) + "b");', { milliseconds: 300 });
  expect(failure).toEqual({ kind: "limit", limit: "time" });
  expect(run("return 1;").value).toBe(1);
});

test.each([
  [LIMITS.memoryBytes - 2 ** 20, undefined],
  [LIMITS.memoryBytes * 4, "memory"],
])("%i bytes of memory meet the limit: %s", (bytes, limit) => {
  expect(run(`return new ArrayBuffer(${bytes}).byteLength;`).failure?.limit).toBe(limit);
});

test.each([
  ["a short input", "b", LIMITS.shortInputSteps],
  ["a long input", LONG, LIMITS.longInputSteps],
])("the step budget for %s holds just below and far above", (_, text, budget) => {
  const spending = (steps) => run(`for (let i = 0; i < ${steps}; i++);`, { args: ["a", text] });
  expect(spending(budget - 1)).toMatchObject({ steps: budget, failure: undefined });
  expect(spending(budget * 100).failure.limit).toBe("steps");
});

test.each([
  ["directly", "const down = (n) => (n ? down(n - 1) + 1 : 0);"],
  [
    "through forEach",
    "const down = (n) => { let d = 0; if (n) [n].forEach(() => (d = down(n - 1) + 1)); return d; };",
  ],
  [
    "through a generator",
    "function* g(n) { if (n) yield* g(n - 1); else yield 5000; } const down = (n) => g(n).next().value;",
  ],
])("recursion goes 5,000 deep %s", (_, down) => {
  expect(run(`${down} return down(5000);`, { args: ["a", LONG] }).value).toBe(5000);
});

test("a 5 MB error is cut short", () => {
  expect(run('throw new Error("x".repeat(5e6));').failure.message).toHaveLength(300);
});
