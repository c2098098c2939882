import { edited, testRule } from "../support/inspect.ts";

const table = (...edits) => edited("bad-character-table", ...edits);
const BLANK = "Array<number>(ALPHABET_SIZE).fill(m)";

testRule("wrong-answer", {
  valid: { "a typed array": table(BLANK, "new Int32Array(ALPHABET_SIZE).fill(m)") },
  invalid: {
    "a table of 128 entries": [table("256", "128"), { mistake: "table-too-small" }],
    "a table of 255 entries": [table("256", "255"), { mistake: "table-too-small" }],
    "entries of 8 bits": [table(BLANK, "new Uint8Array(256).fill(m)"), { mistake: "entries-wrap" }],
    "no default entry": [table(".fill(m)", ""), { mistake: "missing-default" }],
    "a missing prefix case": [
      edited("good-suffix-table", "m - longestPrefixAtEnd(pattern)", "m"),
      { mistake: "prefix-case-missing", picture: { kind: "table", pattern: "aa" } },
    ],
    "a count kept between calls": [
      edited("naive-search", "let count = 0;", "", "/** Counts", "let count = 0;\n/** Counts"),
      { cause: "depends-on-earlier", mistake: "state-kept" },
    ],
    "a count returned as a string": [
      edited("naive-search", "return count", "return `${count}`"),
      { example: { expected: "0", actual: '"0"' } },
    ],
  },
});
