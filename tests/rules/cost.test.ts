import { COMPARE, edited, testRule } from "../support/inspect.ts";

const inEachWindow = (code) => edited("boyer-moore-2", COMPARE, `${code}\n${COMPARE}`);
const once = (code) => edited("boyer-moore-2", "let count = 0;", `${code}\nlet count = 0;`);

testRule("cost", {
  valid: {
    "a table built twice": once("preProcGoodSuff(pattern);"),
    "a large fixed cost": once("for (let i = 0; i < 5000; i++);"),
    "O(m) more work in each window": inEachWindow("[...pattern].reverse();"),
    "a list of the matches": inEachWindow("const found = []; found.push(s);"),
  },
  invalid: {
    "a table built for each window": [
      inEachWindow("preProcGoodSuff(pattern) ;"),
      { cause: "rebuilt", on: "(pattern) ;" },
    ],
    "an idle loop over the text in each window": [
      inEachWindow("for (let i = 0; i < s; i++);"),
      { cause: "too-steep", facts: { measured: "quadratic" }, on: "i < s" },
    ],
    "the same work inside a built-in": [
      inEachWindow("Array(s).fill(0);"),
      { cause: "too-steep", facts: { builtIn: "fill" }, on: "fill(0)" },
    ],
  },
});
