import { expect, test } from "vitest";
import { lastOccurrence } from "./last-occurrence.ts";

test("answers -1 when there is no occurrence", () => {
  expect(lastOccurrence("a", "")).toBe(-1);
  expect(lastOccurrence("abc", "a")).toBe(-1);
  expect(lastOccurrence("abc", "abab")).toBe(-1);
});

test("finds an occurrence in the last window or the first", () => {
  expect(lastOccurrence("ab", "xxab")).toBe(2);
  expect(lastOccurrence("ab", "abxx")).toBe(0);
});

test("picks the last of several, even if they overlap", () => {
  expect(lastOccurrence("aa", "aaa")).toBe(1);
  expect(lastOccurrence("bab", "ababababa")).toBe(5);
});

test("compares the whole window", () => {
  expect(lastOccurrence("abc", "abcxbc")).toBe(0);
  expect(lastOccurrence("abc", "xabcabx")).toBe(1);
});
