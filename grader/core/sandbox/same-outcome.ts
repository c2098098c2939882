import { isDeepStrictEqual } from "node:util";
import type { Outcome } from "./protocol.ts";

/** What a call leaves for its caller to see. */
export type Effects = Pick<Outcome, "value" | "args" | "failure">;

/** A copy that also lists what getters gave, which a comparison would otherwise pass over. */
function whole(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(whole);
  if (value instanceof Map) return new Map(whole([...value]) as [unknown, unknown][]);
  if (value instanceof Set) return new Set([...value].map(whole));
  return Object.fromEntries(
    Object.getOwnPropertyNames(value).map((key) => [key, whole(Reflect.get(value, key))]),
  );
}

/** Where a limit happens to stop a call says nothing about it. */
const comparable = ({ value, args, failure }: Effects) => [
  whole(value),
  args,
  failure?.kind === "limit" ? failure.limit : failure,
];

/** Whether two runs of the same code returned the same, changed the same and failed alike. */
export const isSameOutcome = (first: Effects, second: Effects | undefined) =>
  second !== undefined && isDeepStrictEqual(comparable(first), comparable(second));

export const areSameOutcomes = (first: readonly Effects[], second: readonly Effects[]) =>
  first.length === second.length && first.every((each, at) => isSameOutcome(each, second[at]));
