import { expect, test } from "vitest";
import { firstOccurrence } from "./first-occurrence.ts";

test("answers -1 when there is no occurrence", () => {
  expect(firstOccurrence("a", "")).toBe(-1);
  expect(firstOccurrence("abc", "ab")).toBe(-1);
  expect(firstOccurrence("abc", "abab")).toBe(-1);
});

test("finds an occurrence in the first window or the last", () => {
  expect(firstOccurrence("ab", "abxx")).toBe(0);
  expect(firstOccurrence("ab", "xxab")).toBe(2);
});

test("picks the first of several", () => {
  expect(firstOccurrence("aa", "aaa")).toBe(0);
  expect(firstOccurrence("bab", "ababababa")).toBe(1);
});

test("finds an occurrence that starts inside a near miss", () => {
  expect(firstOccurrence("aab", "aaab")).toBe(1);
  expect(firstOccurrence("ABRA", "ABACADABRA")).toBe(6);
});
