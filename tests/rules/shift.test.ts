import { COMPARE, edited, testRule } from "../support/inspect.ts";

const BAD_CHARACTER = "s += 1 + distUlt[text.charCodeAt(s + m)];";
const GOOD_SUFFIX = "s += j === m - 1 ? 1 : alcance[j + 1];";
const badCharacter = (shift) => edited("boyer-moore-1", BAD_CHARACTER, shift);
const goodSuffix = (shift) => edited("boyer-moore-2", GOOD_SUFFIX, shift);

testRule("shift", {
  valid: {
    "the look-ahead read before the comparison": edited(
      "boyer-moore-1",
      COMPARE,
      `const ahead = s + m < n ? text.charCodeAt(s + m) : 0; ${COMPARE}`,
      "distUlt[text.charCodeAt(s + m)]",
      "distUlt[ahead]",
    ),
    "a look-ahead past the end, which ends the loop": edited(
      "boyer-moore-1",
      "if (s + m === n) break;",
      "",
    ),
    "a shift taken one step at a time": goodSuffix(
      "for (let by = j === m - 1 ? 1 : alcance[j + 1]; by > 0; by--) s++;",
    ),
    "a needless floor of 1": goodSuffix("s += Math.max(1, alcance[j + 1] ?? 1);"),
  },
  invalid: {
    "a shift that is one short": [
      badCharacter("s += Math.max(1, distUlt[text.charCodeAt(s + m)]);"),
      { cause: "too-short", mistake: "shift-one-short", on: "Math.max" },
    ],
    "a shift of 1 after a match": [
      goodSuffix("s += j === m - 1 || j < 0 ? 1 : alcance[j + 1];"),
      { cause: "too-short", mistake: "shift-after-match", on: "alcance[j + 1]" },
    ],
    "a jump past each match": [
      goodSuffix("s += j < 0 ? m : j === m - 1 ? 1 : alcance[j + 1];"),
      { cause: "too-long", mistake: "overlaps-skipped", also: ["wrong-answer"] },
    ],
    "a stored 0 taken for absent": [
      badCharacter("s += 1 + (distUlt[text.charCodeAt(s + m)] || m);"),
      { mistake: "zero-as-absent", also: ["wrong-answer"] },
    ],
    "the last window skipped": [
      edited("boyer-moore-2", "s <= text.length - m", "s < text.length - m"),
      {
        cause: "stops-early",
        mistake: "last-window-skipped",
        on: "while (s <",
        also: ["wrong-answer"],
      },
    ],
    "a first window that hangs off the text": [
      edited("boyer-moore-2", "let s = 0;", "let s = 1 - m;"),
      { cause: "first-window", mistake: "starts-early" },
    ],
    "the right windows in the wrong order": [
      edited(
        "naive-search",
        "let s = 0; s <= text.length - m; s++",
        "let s = text.length - m; s >= 0; s--",
      ),
      { cause: "first-window" },
    ],
  },
});
