import { firstGenuine } from "./collision.ts";
import { exampleOf, isRight, type Rule } from "./evidence.ts";
import { drawRuns, trialBehind } from "./pictures.ts";
import { divergenceOf, nameShiftMistake, type Divergence } from "./shift-mistakes.ts";

function causeOf(divergence: Divergence | undefined): string {
  if (!divergence) return "other-reads";
  const { previous, shift, expectedShift } = divergence;
  if (shift === undefined) return "stops-early";
  if (expectedShift === undefined) return "goes-on";
  if (!previous) return "first-window";
  if (shift * expectedShift < 0) return "backwards";
  return Math.abs(shift) < Math.abs(expectedShift) ? "too-short" : "too-long";
}

export const shift: Rule = (evidence) => {
  const first = firstGenuine(evidence.strays, evidence);
  if (!first) return undefined;
  const trials = evidence.strays
    .slice(evidence.strays.indexOf(first))
    .filter(({ isHidden }) => !isHidden);
  const pictures = drawRuns(trials, evidence);
  const divergences = pictures.flatMap((picture) => divergenceOf(picture) ?? []);

  // Two shifts side by side teach more than a run that merely ends, so prefer an input with both.
  const shown =
    divergences.find((each) => each.shift !== undefined && each.expectedShift !== undefined) ??
    divergences[0];
  const picture = shown?.picture ?? pictures[0];
  const trial = trialBehind(picture, trials) ?? first;
  const anyMove = pictures.flatMap(({ windows }) => windows).find(({ movedOnLine }) => movedOnLine);
  return {
    rule: "shift",
    cause: first.isHidden ? "hidden" : causeOf(shown),
    facts: { resultsAreRight: evidence.trials.every(isRight) },
    line: shown?.line ?? anyMove?.movedOnLine ?? picture?.windows[0]?.line,
    mistake: nameShiftMistake(divergences),
    example: exampleOf(trial),
    picture,
  };
};
