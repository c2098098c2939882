import { COMPARE, edited, testRule } from "../support/inspect.ts";

const inEachWindow = (code) => edited("boyer-moore-2", COMPARE, `${code}\n${COMPARE}`);
const once = (code) => edited("boyer-moore-2", "let count = 0;", `${code}\nlet count = 0;`);
const table = (code) =>
  edited("ult-dif-table", "{\n", `{\n{ const m = pattern.length; ${code} }\n`);

// Helpers and accessors add a few steps to each window, which must never tip a verdict.
const copiedLists = [
  "[...starts, s]",
  "starts.concat(s)",
  "starts.map((at) => at).concat(s)",
].flatMap((copy) =>
  [0, 1, 2, 4, 8, 16].map((steps) => [
    `the occurrences kept as ${copy}, with ${steps} more steps in each window`,
    edited(
      "strong-good-suffix",
      "const starts",
      "let starts",
      "starts.push(s);",
      `starts = ${copy}; for (let i = 0; i < ${steps}; i++);`,
    ),
  ]),
);

testRule("cost", {
  valid: {
    "a table built twice": once("preProcGoodSuff(pattern);"),
    "a large fixed cost": once("for (let i = 0; i < 5000; i++);"),
    "O(m) more work in each window": inEachWindow("[...pattern].reverse();"),
    "a list of the matches": inEachWindow("const found = []; found.push(s);"),
    ...Object.fromEntries(copiedLists),
    "a cubic table": table(
      "for (let a = 0; a < m; a++) for (let b = a; b < m && m < 99; b++) pattern.slice(a, b);",
    ),
  },
  invalid: {
    "a built-in search of the pattern for each of its characters": [
      edited("unicode-search", "m - 1 - j)", "m - 1 - pattern.lastIndexOf(pattern[j]))"),
      { facts: { builtIn: "lastIndexOf" }, on: "lastIndexOf" },
    ],
    "a quartic table": [
      table(
        "for (let a = 0; a < m * m && m < 40; a++) for (let b = 0; b < m; b++) pattern.slice(b);",
      ),
      { cause: "too-steep", facts: { allowed: "cubic" } },
    ],
    "a table built for each window": [
      inEachWindow("preProcGoodSuff(pattern) ;"),
      { cause: "rebuilt", on: "(pattern) ;" },
    ],
    "a table built for each occurrence": [
      edited("boyer-moore-2", "count++;", "count += preProcGoodSuff(pattern).length > 0 ? 1 : 0;"),
      { cause: "rebuilt", on: "length > 0" },
    ],
    "an idle loop over the text in each window": [
      inEachWindow("for (let i = 0; i < s; i++);"),
      { cause: "too-steep", facts: { measured: "quadratic" }, on: "i < s" },
    ],
    "an idle loop over the text for each occurrence": [
      edited("boyer-moore-2", "count++;", "{ count++; for (let i = 0; i < s; i++); }"),
      { cause: "too-steep", facts: { measured: "quadratic" }, on: "i < s" },
    ],
    "a built-in whose callback is a built-in too": [
      once(
        "const none = Array(text.length >> 2).fill(0); for (const _ of none) none.some(Boolean);",
      ),
      { cause: "too-steep", facts: { builtIn: "some" }, on: "some(Boolean)" },
    ],
    "the same work inside a built-in": [
      inEachWindow('"x".repeat(s);'),
      { cause: "too-steep", facts: { builtIn: "repeat" }, on: "repeat(s)" },
    ],
  },
});
