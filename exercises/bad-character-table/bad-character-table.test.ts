import { expect, test } from "vitest";
import { preProcBadCharac } from "./bad-character-table.ts";

/** The table's entries for some characters, in their order. */
function entries(pattern: string, characters: string) {
  const distUlt = preProcBadCharac(pattern);
  return characters.split("").map((character) => distUlt[character.charCodeAt(0)]);
}

test("a character's entry is its distance from the end", () => {
  expect(entries("a", "a")).toEqual([0]);
  expect(entries("abc", "abc")).toEqual([2, 1, 0]);
});

test("an absent character's entry is the pattern's length", () => {
  expect(entries("b", "ax")).toEqual([1, 1]);
  expect(entries("xyz", "aX ")).toEqual([3, 3, 3]);
});

test("the last occurrence is the one that counts", () => {
  expect(entries("aba", "ab")).toEqual([0, 1]);
  expect(entries("andando", "andox")).toEqual([3, 2, 1, 0, 7]);
});

test("there is an entry for every code from 0 to 255", () => {
  expect(preProcBadCharac("ab").length).toBe(256);
  expect(entries("ab", "\x00é\xff")).toEqual([2, 2, 2]);
  expect(entries("\x00é\xff", "\x00é\xff")).toEqual([2, 1, 0]);
});

test("an entry can be larger than 255", () => {
  expect(entries("a" + "b".repeat(256), "abx")).toEqual([256, 0, 257]);
});
