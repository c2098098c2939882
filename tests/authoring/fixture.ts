// A course of tiny exercises, each of which a test spoils in its own way.
import { scratch, writeFiles } from "../support/workspace.ts";

export const stubOf = (signature = "(n: number): number") =>
  `/** Doubles. */\nexport function twice${signature} {\n  throw new Error("Not implemented yet");\n}\n`;

export const solutionOf = (body = "return 2 * n;", signature = "(n: number): number") =>
  `export function twice${signature} {\n  ${body}\n}\n`;

export const taskOf = (frontMatter = "points: 1", task = "Write `twice(n)`.") =>
  `---\n${frontMatter}\n---\n\n${task}\n\n## Hints\n\n<details><summary>1</summary>Add.</details>\n`;

export const suiteOf = (from, cases) =>
  `import { expect, test } from "vitest";\nimport { twice } from "${from}";\n` +
  cases.map(([n, value]) => `test("${n}", () => expect(twice(${n})).toBe(${value}));\n`).join("");

export const hiddenSuiteOf = (id, cases) => suiteOf(`../../exercises/${id}/${id}.ts`, cases);

/** A part that is `null` is left out. */
function exerciseFiles(id, { more = {}, ...parts }) {
  const {
    task = taskOf(),
    stub = stubOf(),
    answer = stub,
    solution = solutionOf(),
    probes = null,
    visible = suiteOf(`./${id}.ts`, [[1, 2]]),
    hidden = hiddenSuiteOf(id, [[3, 6]]),
  } = parts;
  return Object.entries({
    [`exercises/${id}/README.md`]: task,
    [`exercises/${id}/.stub.ts`]: stub,
    [`exercises/${id}/${id}.ts`]: answer,
    [`exercises/${id}/probes.ts`]: probes,
    [`exercises/${id}/${id}.test.ts`]: visible,
    [`solutions/${id}/${id}.ts`]: solution,
    [`solutions/${id}/${id}.test.ts`]: hidden,
    ...Object.fromEntries(
      Object.entries(more).map(([path, text]) => [`solutions/${id}/${path}`, text]),
    ),
  }).filter(([, text]) => text !== null);
}

export const lessonOf = (ids, linked = ids) =>
  `---\ntitle: Doubling\nexercises: [${ids.join(", ")}]\n---\n\n# Doubling\n\n## The idea\n\n` +
  linked.map((id) => `- [${id}](../exercises/${id}/README.md)\n`).join("");

export const LESSON = "lessons/01-doubling.md";

/** `exercises` gives, by id, the parts that differ from a sound exercise's. Returns the root. */
export function fixtureCourse(exercises, files = {}) {
  return writeFiles(scratch("C# [fall] çourse"), {
    [LESSON]: lessonOf(Object.keys(exercises)),
    ...Object.fromEntries(
      Object.entries(exercises).flatMap(([id, parts]) => exerciseFiles(id, parts)),
    ),
    ...files,
  });
}

export const ENCODINGS = {
  "a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "UTF-16 with CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 without a BOM": (text) => Buffer.from(text, "utf16le"),
};
