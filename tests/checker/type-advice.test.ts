// Answers are type-checked together, and none may be told anything that it would not be told alone.
import { Project, ts } from "ts-morph";
import { expect, test } from "vitest";
import { TypeAdviser } from "../../grader/core/checker/type-advice.ts";
import { COMMON_LIBRARY, RARE, readLibrary } from "../../grader/core/checker/type-library.ts";
import { course } from "../support/inspect.ts";
import { solution } from "../support/workspace.ts";

const adviser = new TypeAdviser(course);
const answer = (source) => ({ exerciseId: "hybrid", source });

const FAULTY = {
  "a wrong type": 'export const count: number = "none";',
  "a misused import": solution("hybrid").replace("Charac(pattern)", "Charac(7)"),
  "a name that only another answer declares": "export const total = shared + [].size;",
  "a library that only another answer names": "export const title = document.title;",
  "a union that another answer met in reverse": 'export const side: "x" | "y" = "z";',
};
const SOUND = {
  "the solution": solution("hybrid"),
  "a global declaration":
    "declare global { var shared: number; interface Array<T> { size: number } } export {};",
  "a named library": '/// <reference lib="dom" />\nexport const title = document.title;',
  "the reversed union": 'export const side: "y" | "x" = "x";',
};
const TOO_DEEP = `export const one = ${"(".repeat(50_000)}1${")".repeat(50_000)};`;

test.each([
  ["among others", []],
  ["beside one that is too deep to parse", [TOO_DEEP]],
])("an answer gets the same advice %s as alone", (_, others) => {
  const sources = [...others, ...Object.values(SOUND), ...Object.values(FAULTY)];
  const together = adviser.advise(sources.map(answer));
  expect(together).toEqual(sources.map((source) => adviser.advise([answer(source)])[0]));
  expect(together.map((advice) => advice.length > 0)).toEqual(
    sources.map((source) => Object.values(FAULTY).includes(source)),
  );
});

test.each([
  "new Int32Array(2).push(1)",
  '"a".localeCompare("b", "en", { numeric: "yes" })',
  "(1).toLocaleString(7)",
  "new Date().length",
  "[1].toSorted().push('2')",
])("%s gets advice, alone or beside a sound answer", (fault) => {
  const sound = answer("export const sizes = Uint8Array.from(new Set([1])).toSorted();");
  for (const others of [[], [sound]]) {
    const advice = adviser.advise([answer(`export const value = ${fault};`), ...others]);
    expect(advice.map(({ length }) => length)).toEqual([1, ...others.map(() => 0)]);
  }
});

test("whatever the common library leaves untyped has a name that calls for the whole one", () => {
  const compilerOptions = { noLib: true, strict: true };
  const file = new Project({ useInMemoryFileSystem: true, compilerOptions }).createSourceFile(
    "common.d.ts",
    readLibrary(COMMON_LIBRARY),
  );
  const untyped = file.getPreEmitDiagnostics().map((diagnostic) =>
    file
      .getDescendantAtPos(diagnostic.getStart())
      .getAncestors()
      .filter((node) => !node.isKind(ts.SyntaxKind.Parameter))
      .map((node) => node.getName?.())
      .join(" "),
  );
  expect(untyped.length).toBeGreaterThan(0);
  expect(untyped.filter((names) => !RARE.test(names))).toEqual([]);
});
