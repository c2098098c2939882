import { COMPARE, edited, testRule } from "../support/inspect.ts";

const matching = (test) => edited("naive-search", COMPARE, `if (${test}) j = -1;`);
const before = (code) => edited("naive-search", "let count = 0;", `${code}\nlet count = 0;`);

testRule("no-builtin-search", {
  valid: {
    "built-in searches on the pattern": before(
      'pattern.lastIndexOf(pattern[0]); /a/.test(pattern); pattern.split("a");',
    ),
    "a search inside a console call": before("console.log(text.indexOf(pattern));"),
    "a search behind a debugging switch": before(
      "const DEBUG = false; if (DEBUG) text.indexOf(pattern);",
    ),
    "a method of the same name": before(
      "const own = { indexOf: (text: string) => text.length }; own.indexOf(text);",
    ),
    "another string that is called text": before('{ const text = "abc"; text.includes("zz"); }'),
  },
  invalid: {
    indexOf: [
      matching("text.indexOf(pattern, s) === s"),
      { facts: { name: "indexOf" }, on: "indexOf" },
    ],
    startsWith: [matching("text.startsWith(pattern, s)"), { facts: { name: "startsWith" } }],
    "a computed name": [matching('text["starts" + "With"](pattern, s)'), { on: "starts" }],
    "a borrowed method": [matching('Reflect.apply("".endsWith, text, [pattern, s + m])'), {}],
    "an alias of the text": [
      matching("((haystack) => haystack.lastIndexOf(pattern, s))(text) === s"),
      {},
    ],
    "a search of a copy": [matching("text.slice(s).startsWith(pattern)"), {}],
    "a regular expression": [before('new RegExp("a").test(text);'), { facts: { name: "RegExp" } }],
    "a split on the pattern": [before("text.split(pattern);"), { facts: { name: "split" } }],
    "a shortcut for texts that no test reaches": [
      before("if (text.length > 1e6 && !text.includes(pattern)) return 0;"),
      { on: "1e6" },
    ],
  },
});
