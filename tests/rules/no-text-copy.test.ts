import { edited, testRule } from "../support/inspect.ts";

const reading = (character, setUp = "") =>
  edited("naive-search", "text[s + j]", character, "let count = 0;", `${setUp}\nlet count = 0;`);
const fromCopy = (copy) => reading("copy[s + j]", `const copy = ${copy};`);

testRule("no-text-copy", {
  valid: {
    charAt: reading("text.charAt(s + j)"),
    charCodeAt: reading("String.fromCharCode(text.charCodeAt(s + j))"),
    codePointAt: reading("String.fromCodePoint(text.codePointAt(s + j))"),
    "at, from the end": reading("text.at(s + j - text.length)"),
    "optional chaining": reading("text?.[s + j]"),
    "a string as the index": reading("text[`${s + j}`]"),
    "a bound reader": reading("read(s + j)", "const read = text.charAt.bind(text);"),
    "a copy of the pattern": edited(
      "naive-search",
      "pattern[j]",
      "letters[j]",
      "let count",
      "const letters = [...pattern]; let count",
    ),
    "a slice that is only printed": reading(
      "text[s + j]",
      "console.log(text.slice(0, 3), [...text]);",
    ),
  },
  invalid: {
    spread: [fromCopy("[...text]"), { facts: { name: "iteration" }, on: "[...text]" }],
    split: [fromCopy('text.split("")'), { facts: { name: "split" } }],
    "Array.from": [fromCopy("Array.from(text)"), {}],
    "a slice for each character": [
      reading("text.slice(s + j, s + j + 1)"),
      { facts: { name: "slice" } },
    ],
    "a sentinel on the end": [fromCopy('text + "$"'), { facts: { name: "+" } }],
    "object spread": [fromCopy("{ ...text }"), {}],
    "a boxed string": [fromCopy("Object(text)"), {}],
    "a borrowed array method": [fromCopy("[].map.call(text, (character) => character)"), {}],
    "a copy smuggled out of a console call": [
      reading("copy[s + j]", "const copy = []; console.log(copy.push(...text));"),
      {},
    ],
  },
});
