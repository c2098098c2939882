import { edited, testRule } from "../support/inspect.ts";

const BUILD = "const distUlt = preProcBadCharac(pattern);";
const SHIFT = "s += 1 + distUlt[text.charCodeAt(s + m)];";
const OWN_TABLE =
  "const own = Array(256).fill(m); for (let i = 0; i < m; i++) own[pattern.charCodeAt(i)] = m - 1 - i;";
const search = (...edits) => edited("boyer-moore-1", ...edits);

testRule("uses-table", {
  valid: {
    "a renamed import": search(
      "{ preProcBadCharac }",
      "{ preProcBadCharac as build }",
      BUILD,
      "const distUlt = build(pattern);",
    ),
    "a namespace import": search(
      "{ preProcBadCharac }",
      "* as tables",
      BUILD,
      'const distUlt = tables["preProcBadCharac"](pattern);',
    ),
    "a memoised table": search(
      "/** Counts",
      "const known = new Map();\n/** Counts",
      BUILD,
      "if (!known.has(pattern)) known.set(pattern, preProcBadCharac(pattern)); const distUlt = known.get(pattern);",
    ),
    "a table of shifts derived from it": search(
      BUILD,
      "const shifts = Int32Array.from(preProcBadCharac(pattern), (distance) => distance + 1);",
      SHIFT,
      "s += shifts[text.charCodeAt(s + m)];",
    ),
    "a table built only when first needed": search(
      BUILD,
      "let distUlt;",
      SHIFT,
      `distUlt ??= preProcBadCharac(pattern); ${SHIFT}`,
    ),
    "absent characters as a special case": search(
      SHIFT,
      `if (!pattern.includes(text[s + m])) s += m + 1; else ${SHIFT}`,
    ),
    "m = 1 and m > n as special cases": search(
      BUILD,
      `if (m > n) return 0;
       if (m === 1) { let found = 0; for (let i = 0; i < n; i++) if (text[i] === pattern) found++; return found; }
       ${BUILD}`,
    ),
  },
  invalid: {
    "a naive search": [
      search(BUILD, "", SHIFT, "s += 1;"),
      { cause: "never-called", mistake: "always-shifts-by-one", on: "s += 1;" },
    ],
    "a table that is called and ignored": [
      search(SHIFT, "s += 1;"),
      { cause: "ignored", on: "s += 1;" },
    ],
    "an entry that is read and discarded": [
      search(SHIFT, "let by = distUlt[text.charCodeAt(s + m)]; by = 1;\ns += by;"),
      { cause: "ignored", on: "s += by" },
    ],
    "a table rebuilt inline": [
      search(BUILD, OWN_TABLE, "distUlt[", "own["),
      { cause: "never-called", on: "s += 1 + own" },
    ],
    "a table called, and rebuilt as well": [
      search(BUILD, BUILD + OWN_TABLE, "distUlt[", "own["),
      { cause: "not-followed", on: "s += 1 + own" },
    ],
    "a table that only agrees with the answer's own": [
      search(
        BUILD,
        BUILD + OWN_TABLE,
        SHIFT,
        "const code = text.charCodeAt(s + m); s += 1 + Math.max(own[code], distUlt[code]);",
      ),
      { cause: "not-followed" },
    ],
    "a hybrid that uses one table of its two": [
      edited("hybrid", "Math.max(badCharacterShift, goodSuffixShift)", "badCharacterShift"),
      { cause: "ignored", facts: { name: "preProcGoodSuff" } },
    ],
    "a table built from the text": [
      search("preProcBadCharac(pattern)", "preProcBadCharac(text)"),
      { cause: "built-from-text", on: "preProcBadCharac(text)", also: ["wrong-answer"] },
    ],
    "the same, where the table's function searches its argument": [
      edited("boyer-moore-2", "preProcGoodSuff(pattern)", "preProcGoodSuff(text || pattern)"),
      { cause: "built-from-text", also: ["wrong-answer"] },
    ],
  },
});
