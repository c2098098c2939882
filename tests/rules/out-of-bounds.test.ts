import { COMPARE, edited, testRule } from "../support/inspect.ts";

testRule("out-of-bounds", {
  valid: {
    "a read past the pattern": edited("naive-search", COMPARE, `pattern[m]; ${COMPARE}`),
    "a read that is only printed": edited(
      "naive-search",
      COMPARE,
      `console.log(text[-1]); ${COMPARE}`,
    ),
  },
  invalid: {
    "a read just left of the text": [
      edited("naive-search", COMPARE, "while (text[s + j] === pattern[j] && j >= 0) j--;"),
      { facts: { index: -1 }, on: "j >= 0" },
    ],
    "a look-ahead past the last window": [
      edited("boyer-moore-1", "if (s + m === n) break;", ""),
      { cause: "outside", on: "charCodeAt" },
    ],
  },
});
