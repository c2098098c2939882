import { isDeepStrictEqual } from "node:util";
import type { Observation } from "../model/finding.ts";
import { CURVES, type GrowthPicture } from "../model/growth.ts";
import { LIMITS } from "../model/limits.ts";
import { OVERTIME, type Call, type LoadOptions, type Outcome } from "../sandbox/protocol.ts";
import { showCall } from "../sandbox/show.ts";
import type { Runner } from "./baseline.ts";
import { isShort, type Evidence, type Rule } from "./evidence.ts";
import { observeFailure, upToFailure } from "./failure.ts";
import { keepsToPower, rateOf, staysWithin, type Count } from "./growth.ts";
import type { SizedWorkload } from "./workloads.ts";

/** Past this, three points settle the matter, and a larger size would only take time. */
const ENOUGH_STEPS = 150_000;

const STOPS = [0.5, 0.15, 0.35];

interface Point extends Count {
  call: Call;
  outcome: Outcome;
}

const shownSteps = ({ steps, setUpSteps = 0 }: Outcome) => steps - setUpSteps;

const counting = ({ tablesAreFree }: SizedWorkload): LoadOptions => ({
  countsBuiltIns: tablesAreFree ? "outside-tables" : "everywhere",
  omitsResults: true,
});

/** Three points give a rate of growth. More are only taken, one at a time, while they stay cheap. */
function measure(workload: SizedWorkload, { runAnswer }: Evidence): Point[] {
  const { points, tablesAreFree } = workload;
  const measured: Point[] = [];
  for (const batch of [points.slice(0, 3), ...points.slice(3).map((point) => [point])]) {
    const calls = batch.map(({ call }) => ({ ...call, maxSteps: LIMITS.longInputSteps }));
    const outcomes = runAnswer(calls, { ...counting(workload), continues: measured.length > 0 });
    for (const [index, outcome] of outcomes.entries()) {
      const steps = shownSteps(outcome) - (tablesAreFree ? outcome.tableSteps : 0);
      measured.push({ ...batch[index]!, outcome, steps });
      if (outcome.failure) return measured;
    }
    if (shownSteps(measured.at(-1)!.outcome) > ENOUGH_STEPS) break;
  }
  return measured;
}

function plot({ sizeName, allowed }: SizedWorkload, points: Point[]): GrowthPicture {
  const first = points[0]!;
  const scale = shownSteps(first.outcome) / CURVES[allowed](first.size);
  return {
    kind: "growth",
    sizeName,
    allowed,
    points: points.map((point) => ({
      size: point.size,
      steps: shownSteps(point.outcome),
      allowedSteps: Math.round(scale * CURVES[allowed](point.size)),
    })),
  };
}

/** Where a run has got to after so many steps. The guest stops only when its overtime is spent too. */
const spotAfter = (steps: number, call: Call, workload: SizedWorkload, runAnswer: Runner) =>
  runAnswer([{ ...call, maxSteps: steps - OVERTIME }], counting(workload))[0]?.stoppedAt;

/** Of a few stops part of the way through a run, most land in its hottest spot. */
function hotSpot({ call, outcome }: Point, workload: SizedWorkload, { runAnswer }: Evidence) {
  const stops = STOPS.flatMap(
    (share) =>
      spotAfter(
        (outcome.setUpSteps ?? 0) + Math.floor(shownSteps(outcome) * share),
        call,
        workload,
        runAnswer,
      ) ?? [],
  );
  const votes = (spot: unknown) => stops.filter((stop) => isDeepStrictEqual(stop, spot)).length;
  return stops.toSorted((a, b) => votes(b) - votes(a))[0];
}

/** One built-in may run another, as `test` runs `exec`, so only one that the answer names is named. */
function culpritAt(spot: Outcome["stoppedAt"], source: string) {
  if (!spot?.name && !spot?.imported) return {};
  const { name, imported } = spot;
  if (imported) return { imported };
  if (name === "next") return { iterates: true };
  return source.match(/\w+|\.{3}/g)?.includes(name) ? { builtIn: name } : {};
}

function judge(workload: SizedWorkload, evidence: Evidence): Observation | undefined {
  const attempted = measure(workload, evidence);
  const { call, outcome } = attempted.at(-1)!;
  const unfinished =
    outcome.failure &&
    observeFailure(outcome.failure, {
      call: showCall(
        outcome.failure.kind === "threw" ? upToFailure(call, evidence.runAnswer) : call,
      ),
    });
  const points = unfinished ? attempted.slice(0, -1) : attempted;
  if (points.length < 3) return unfinished;
  const [first, last] = [points[0]!, points.at(-1)!];
  const { title, allowed, halfCredit } = workload;

  if (last.outcome.builds > first.outcome.builds + 2) {
    const [name, line] = Object.entries(last.outcome.tableCalls).at(-1) ?? [];
    const facts = { name, title, builds: last.outcome.builds };
    return { rule: "cost", cause: "rebuilt", facts, line };
  }
  // Without `setUp`, filling a structure is counted with its use, and may add a logarithm of its own.
  const isMixed = allowed === "linear" && call.methods && call.setUpCount === undefined;
  if ((isMixed ? keepsToPower : staysWithin)(allowed, points)) return unfinished;

  const measured = rateOf(points);
  const forfeitsAll = halfCredit !== undefined && !staysWithin(halfCredit, points);
  const spot = hotSpot(last, workload, evidence);
  return {
    rule: "cost",
    cause: forfeitsAll ? "far-too-steep" : "too-steep",
    forfeits: forfeitsAll,
    facts: {
      title,
      allowed,
      halfCredit,
      measured,
      hint: workload.hint,
      ...culpritAt(spot, evidence.source),
    },
    line: spot?.line || undefined,
    picture: plot(workload, points),
  };
}

export const cost: Rule = (evidence) => {
  // An answer that cannot finish a short input has no growth to speak of.
  if (evidence.trials.some((trial) => trial.outcome.failure && isShort(trial))) return undefined;
  let worst: Observation | undefined;
  for (const workload of evidence.workloads) {
    const fault = judge(workload, evidence);
    if (fault && fault.cause !== "too-steep")
      return fault.rule === "cost" ? fault : (worst ?? fault);
    worst ??= fault;
  }
  return worst;
};

/** Judged before all else: with such a cost in every call, the other checks would run out of time. */
export function fixedCost({
  workloads,
  runAnswer,
}: Pick<Evidence, "workloads" | "runAnswer">): Observation | undefined {
  for (const workload of workloads) {
    const { title, maxSteps, sizeName, points, hint } = workload;
    if (maxSteps === undefined) continue;
    const { call, size } = points[0]!;
    const [outcome] = runAnswer([{ ...call, maxSteps: LIMITS.longInputSteps }], counting(workload));
    if (!outcome || outcome.failure || outcome.steps <= maxSteps) continue;
    const spot = spotAfter(maxSteps, call, workload, runAnswer);
    const facts = { title, sizeName, size, steps: outcome.steps, maxSteps, hint };
    return { rule: "cost", cause: "fixed", facts, line: spot?.line || undefined };
  }
  return undefined;
}
