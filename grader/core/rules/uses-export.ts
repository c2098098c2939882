import { importPathOf } from "../engine/missing-import.ts";
import { areSameOutcomes } from "../sandbox/same-outcome.ts";
import { resultOf } from "./baseline.ts";
import { tryCases, type Rule } from "./evidence.ts";

/** `uses-table` where nothing is watched: with a stand-in for the export, the results must change. */
export const usesExport: Rule = ({ course, exercise, source, baseline, runAnswer }) => {
  for (const name of exercise.uses) {
    const cases = baseline.standIns[name] ?? [];
    const outcomesWith = (standIn?: string) =>
      tryCases(runAnswer, cases, standIn).map(({ outcome }) => resultOf(outcome));
    const usual = outcomesWith();
    // An answer that always fails has shown nothing about what it uses.
    if (usual.every(({ failure }) => failure)) continue;
    if (!areSameOutcomes(usual, outcomesWith(name))) continue;
    if (!source.includes(name)) {
      const path = importPathOf(name, exercise, course);
      return { rule: "uses-table", cause: "never-used", facts: { name, path } };
    }
    const line = usual.map(({ tableCalls }) => tableCalls[name]).find((at) => at !== undefined);
    return { rule: "uses-table", cause: "ignored", facts: { name }, line };
  }
  return undefined;
};
