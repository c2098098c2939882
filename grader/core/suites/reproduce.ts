// A test's calls share a module with all before them, so its example is tried again in a fresh one.
import type { Observation } from "../model/finding.ts";
import { findEarlierCall } from "../rules/earlier-call.ts";
import type { Call, Outcome } from "../sandbox/protocol.ts";
import { isSameOutcome } from "../sandbox/same-outcome.ts";
import { showCall, showCalls } from "../sandbox/show.ts";
import type { Focus } from "./session.ts";

const MAX_CALLS_SHOWN = 8;

/** The call that a failed test was looking at, and how it came to that. */
export interface Episode {
  focus: Focus;
  /** The calls of the suite up to this one, which is the last. */
  calls: Call[];
  /** How many of those were this test's. */
  ownCalls: number;
}

/** Widens the example to the calls that it takes to see the fault, or says that they are too many. */
export function reproduce(
  found: Observation,
  { focus, calls, ownCalls }: Episode,
  runAfresh: (calls: Call[]) => Outcome[],
): Observation {
  if (!found.example || focus.outcome.failure?.kind === "limit") return found;
  const recursIn = (script: Call[]) =>
    isSameOutcome(focus.outcome, runAfresh(script)[script.length - 1]);
  const showing = (call: string) => ({ ...found, example: { ...found.example, call } });
  const own = calls.slice(-ownCalls);
  const isFew = own.length <= MAX_CALLS_SHOWN;

  if (recursIn([focus.call])) {
    // A test that checks several results at once does not say which of them is the wrong one.
    const isPinned = found.example.expected !== undefined || found.rule !== "wrong-answer";
    const hasOthers = own.some(({ slot }) => slot !== undefined && slot !== own.at(-1)!.slot);
    return !isPinned && hasOthers && isFew && recursIn(own) ? showing(showCalls(own)) : found;
  }
  const pairWith = (earlier: Call) => [{ ...earlier, slot: undefined }, focus.call];
  const failingPair = () => {
    const earlier = findEarlierCall(calls.slice(0, -1), (call) => recursIn(pairWith(call)));
    return earlier && pairWith(earlier);
  };
  const script = isFew && recursIn(own) ? own : failingPair();
  return {
    ...showing(script ? showCalls(script) : `…; ${showCall(focus.call)}`),
    facts: { ...found.facts, needsManyCalls: !script },
    mistake: "state-kept",
  };
}
