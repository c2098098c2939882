import { areSameOutcomes } from "../sandbox/same-outcome.ts";
import type { Experiment } from "./evidence.ts";

const SHORT_CALL = 200;

/**
 * Printing is free if nothing else gets the values printed. The test of that is to skip every
 * `console` argument and see whether any result changes.
 */
export function printsPurely({ baseline, workloads, runAnswer }: Experiment): boolean {
  const calls = [
    ...baseline.cases
      .map(({ call }) => call)
      .filter((call) => JSON.stringify(call).length <= SHORT_CALL),
    ...workloads.map(({ points }) => points[0]!.call),
  ];
  const outcomesWhen = (prints: boolean) => runAnswer(calls, { prints });
  return calls.length > 0 && areSameOutcomes(outcomesWhen(true), outcomesWhen(false));
}
