import { edited, testRule } from "../support/inspect.ts";

const shifting = (shift) =>
  edited("boyer-moore-1", "s += 1 + distUlt[text.charCodeAt(s + m)];", shift);

testRule("limit", {
  valid: {
    "an error that is caught": shifting(
      "try { null.a; } catch { s += 1 + distUlt[text.charCodeAt(s + m)]; }",
    ),
  },
  invalid: {
    "a shift of 0": [
      shifting("s += distUlt[text.charCodeAt(s + m)];"),
      {
        mistake: "no-progress",
        on: "s += distUlt",
        picture: { windows: [{ start: 0 }, { start: 0 }] },
      },
    ],
    "an inner loop that never ends": [
      edited("naive-search", "j--;", ";"),
      { cause: "steps", on: "while (j >= 0" },
    ],
  },
});
