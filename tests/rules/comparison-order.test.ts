import { COMPARE, edited, testRule } from "../support/inspect.ts";

const comparing = (code, id = "boyer-moore-2") => edited(id, COMPARE, code);
const naive = (code) => comparing(code, "naive-search");

testRule("right-to-left", {
  valid: {
    "a counter that goes up": comparing(
      "let k = 0; while (k < m && pattern[m - 1 - k] === text[s + m - 1 - k]) k++; j -= k;",
    ),
    "an empty-bodied for": comparing("for (; j >= 0 && pattern[j] === text[s + j]; j--);"),
    "the bound tested after the read": comparing(
      "while (text[s + j] === pattern[j] && j >= 0) j--;",
    ),
    recursion: comparing(
      "const from = (i: number): number => i >= 0 && text.at(s + i) === pattern[i] ? from(i - 1) : i; j = from(j);",
    ),
    "a character read twice": comparing(
      "while (j >= 0 && text[s + j] <= pattern[j] && text[s + j] >= pattern[j]) j--;",
    ),
    "the last character tried first, then again": comparing(
      `if (text.charCodeAt(s + j) === pattern.charCodeAt(j)) ${COMPARE}`,
    ),
    "findLastIndex on the pattern": comparing(
      'j = pattern.split("").findLastIndex((character, i) => character !== text[s + i]);',
    ),
    "a reversed copy of the pattern": comparing(
      'const back = pattern.split("").reverse().join(""); while (j >= 0 && back[m - 1 - j] === text[s + j]) j--;',
    ),
    "the window printed forwards": comparing(
      `for (let i = 0; i < m; i++) console.log(text[s + i]); ${COMPARE}`,
    ),
  },
  invalid: {
    "left to right": [
      naive("while (j >= 0 && pattern[m - 1 - j] === text[s + m - 1 - j]) j--;"),
      { mistake: "wrong-direction", on: "pattern[m - 1 - j]" },
    ],
    "the last character, then forwards": [
      naive(
        "if (pattern[j] === text[s + j]) { let i = 0; while (i < j && pattern[i] === text[s + i]) i++; if (i === j) j = -1; }",
      ),
      { mistake: "last-then-forward" },
    ],
    "going on after a mismatch": [
      naive("j = -1; for (let i = m - 1; i >= 0; i--) if (pattern[i] !== text[s + i]) j = i;"),
      { mistake: "no-early-stop" },
    ],
    "the first character left out": [
      naive("while (j > 0 && pattern[j] === text[s + j]) j--; j--;"),
      { mistake: "end-not-compared", also: ["wrong-answer"] },
    ],
    "left to right in a Boyer-Moore search": [
      comparing(
        "while (j >= 0 && pattern[m - 1 - j] === text[s + m - 1 - j]) j--;",
        "boyer-moore-1",
      ),
      { mistake: "wrong-direction" },
    ],
  },
});
