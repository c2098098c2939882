// Files that cannot be loaded, and odd ones that can.
import { expect, test } from "vitest";
import { edited, inspect } from "../support/inspect.ts";
import { solution } from "../support/workspace.ts";

const naive = (...edits) => edited("naive-search", ...edits);
const prefixed = (code, id = "naive-search") => ({ id, source: `${code}\n${solution(id)}` });
const TABLE = '"../bad-character-table/bad-character-table.ts"';
const nested = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);

test.each([
  ["an unclosed bracket", naive("(j < 0)", "(j < 0"), "syntax", "invalid", 8],
  ["a name declared twice", naive("let count", "let m; let count"), "syntax", "invalid", undefined],
  ["no export keyword", naive("export ", ""), "export", "not-exported", 2],
  ["a default export", naive("export ", "export default "), "export", "default", 2],
  ["a misspelt export", naive("naiveSearch", "naivesearch"), "export", "misnamed", 2],
  ["an empty file", { id: "naive-search", source: "" }, "export", "absent", undefined],
  ["a Node module", prefixed('import fs from "node:fs";'), "import", "not-an-exercise", 1],
  ["a dynamic import", prefixed('await import("node:fs");'), "import", "not-an-exercise", 1],
  ["a computed import", prefixed('await import("bm:" + "guest");'), "import", "computed", 1],
  [
    "the sandbox's own module",
    prefixed('export * from "bm:guest";'),
    "import",
    "not-an-exercise",
    1,
  ],
  ["require", prefixed(`require(${TABLE});`), "import", "require", 1],
  [
    "the solution",
    prefixed('import "../../solutions/hybrid/hybrid.ts";'),
    "import",
    "not-an-exercise",
    1,
  ],
  [
    "a name that the stub lacks",
    prefixed(`import { helper } from ${TABLE};`),
    "import",
    "no-such-export",
    1,
  ],
  ["a throw at the top level", prefixed('throw new Error("early");'), "threw", "loading", 1],
  [
    "an await that never ends",
    prefixed("await new Promise(() => {});"),
    "threw",
    "loading",
    undefined,
  ],
  ["a loop at the top level", prefixed("for (;;);"), "limit", "steps", 1],
])("%s is explained", (_, { id, source }, rule, cause, line) => {
  const [fault, ...others] = inspect(id, source);
  expect([fault.rule, fault.cause, fault.line]).toEqual([rule, cause, line]);
  expect(others).toEqual([]);
});

test.each([
  ["an import ending in .js", edited("boyer-moore-1", "table.ts", "table.js")],
  ["an import with no extension", edited("boyer-moore-1", "table.ts", "table")],
  [
    "an arrow function",
    naive("function naiveSearch(", "const naiveSearch = (", "): number {", "): number => {"),
  ],
  [
    "an export under another name",
    naive("export function naiveSearch", "export { f as naiveSearch };\nfunction f"),
  ],
  ["a shebang", prefixed("#!/usr/bin/env node")],
  ["an await at the top level", prefixed("await Promise.resolve();")],
  ["a call of its own at the top level", prefixed('console.log(naiveSearch("a", "aa"));')],
  ["200 nested brackets", prefixed(`const deep = ${nested(200, "[", "", "]")};`)],
  ["200 nested blocks", prefixed(nested(200, "if (true) {", "", "}"))],
  ["a sum of 500 terms", prefixed(`const sum = 1${" + 1".repeat(500)};`)],
])("%s loads and passes", (_, { id, source }) => {
  expect(inspect(id, source)).toEqual([]);
});

test.each([
  ["brackets", `const deep = ${nested(50_000, "[", "", "]")};`],
  ["blocks", nested(50_000, "{", "", "}")],
  ["calls", `${nested(50_000, "f(", "", ")")};`],
  ["types", `type Deep = ${nested(30_000, "A<", "B", ">")};`],
  ["terms", `const sum = 1${" + 1".repeat(60_000)};`],
])("%s nested far too deeply are refused by name", (_, code) => {
  const { id, source } = prefixed(code);
  expect(inspect(id, source)).toMatchObject([{ rule: "syntax", cause: "too-deep" }]);
});
