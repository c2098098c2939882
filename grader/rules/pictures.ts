import type { AlignmentPicture } from "../model/picture.ts";
import { partingOf, windowsOf } from "../trace/windows.ts";
import type { Case } from "./baseline.ts";
import { directionOf, type Evidence } from "./evidence.ts";

/** Runs the answer once more, with the extra tracing that pictures need. */
export function drawRuns(
  cases: readonly Case[],
  { runAnswer, exercise, tableLabels }: Pick<Evidence, "runAnswer" | "exercise" | "tableLabels">,
  standIn?: string,
): AlignmentPicture[] {
  const outcomes = runAnswer(
    cases.map(({ call }) => call),
    { explains: true, standIn },
  );
  return outcomes.map(({ trace }, index) => {
    const { call, windows: expected = [] } = cases[index]!;
    const { pattern, text } = call.watch!;
    const windows = windowsOf(trace, pattern, text);
    const parting = partingOf(windows, expected, directionOf(exercise) !== undefined);
    return { kind: "alignment", pattern, text, windows, expected, parting, tables: tableLabels };
  });
}

export const drawRun = (found: Case, evidence: Evidence, standIn?: string) =>
  found.isHidden || !found.call.watch ? undefined : drawRuns([found], evidence, standIn)[0];
