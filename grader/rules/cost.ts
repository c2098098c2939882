import type { Observation } from "../model/finding.ts";
import { LIMITS } from "../model/limits.ts";
import type { Growth, GrowthPicture } from "../model/picture.ts";
import type { Call, Outcome } from "../sandbox/protocol.ts";
import { showCall } from "../sandbox/show.ts";
import { isShort, type Evidence, type Rule } from "./evidence.ts";
import { observeFailure } from "./failure.ts";
import type { SizedWorkload } from "./workloads.ts";

const GROWTH: Record<Growth, (size: number) => number> = {
  linear: (size) => size,
  linearithmic: (size) => size * Math.log2(size),
  quadratic: (size) => size ** 2,
  cubic: (size) => size ** 3,
};

/** Half way to the next power, so that neither noise nor a logarithm changes a verdict. */
const TOLERANCE = Math.SQRT2;
/** Past this, three points settle the matter, and a larger size would only take time. */
const ENOUGH_STEPS = 150_000;

interface Point {
  size: number;
  call: Call;
  outcome: Outcome;
  /** The answer's own, without the tables that it had built. */
  steps: number;
}

/** Three points give a rate of growth. More are only taken, one at a time, while they stay cheap. */
function measure({ points }: SizedWorkload, { runAnswer }: Evidence): Point[] {
  const measured: Point[] = [];
  for (const batch of [points.slice(0, 3), ...points.slice(3).map((point) => [point])]) {
    const calls = batch.map(({ call }) => ({ ...call, maxSteps: LIMITS.longInputSteps }));
    for (const [index, outcome] of runAnswer(calls, { countsBuiltIns: true }).entries()) {
      measured.push({ ...batch[index]!, outcome, steps: outcome.steps - outcome.tableSteps });
      if (outcome.failure) return measured;
    }
    if (measured.at(-1)!.outcome.steps > ENOUGH_STEPS) break;
  }
  return measured;
}

/** Compares the last two increases, not totals, so that no fixed cost of any size plays a part. */
function staysWithin(growth: Growth, points: Point[]): boolean {
  const [first, second, third] = points.slice(-3);
  if (!first || !second || !third) return false;
  const curve = GROWTH[growth];
  const allowedRatio =
    (curve(third.size) - curve(second.size)) / (curve(second.size) - curve(first.size));
  const increase = third.steps - second.steps;
  // A sublinear search's few steps rise unevenly; an increase this small is fine whatever its ratio.
  const isSlight = increase <= 4 * third.size;
  return isSlight || increase <= (second.steps - first.steps) * allowedRatio * TOLERANCE;
}

function plot({ sizeName, allowed }: SizedWorkload, points: Point[]): GrowthPicture {
  const first = points[0]!;
  const scale = first.outcome.steps / GROWTH[allowed](first.size);
  return {
    kind: "growth",
    sizeName,
    allowed,
    points: points.map(({ size, outcome }) => ({
      size,
      steps: outcome.steps,
      allowedSteps: Math.round(scale * GROWTH[allowed](size)),
    })),
  };
}

/** Stopping a run part of the way through most likely lands in its hottest spot. */
function hotSpot({ call, outcome }: Point, { runAnswer }: Evidence) {
  const maxSteps = Math.floor(outcome.steps * 0.6);
  return runAnswer([{ ...call, maxSteps }], { countsBuiltIns: true })[0]?.stoppedAt;
}

function judge(workload: SizedWorkload, evidence: Evidence): Observation | undefined {
  const attempted = measure(workload, evidence);
  const { call, outcome } = attempted.at(-1)!;
  const unfinished = outcome.failure && observeFailure(outcome.failure, { call: showCall(call) });
  const points = unfinished ? attempted.slice(0, -1) : attempted;
  if (points.length < 3) return unfinished;
  const [first, last] = [points[0]!, points.at(-1)!];
  const { title, allowed, halfCredit } = workload;

  if (last.outcome.builds > first.outcome.builds + 2) {
    const [name, line] = Object.entries(last.outcome.tableCalls).at(-1) ?? [];
    const facts = { name, title, builds: last.outcome.builds };
    return { rule: "cost", cause: "rebuilt", facts, line };
  }
  if (staysWithin(allowed, points)) return unfinished;

  const measured = (["quadratic", "cubic"] as const).find((growth) => staysWithin(growth, points));
  const forfeitsAll = halfCredit !== undefined && !staysWithin(halfCredit, points);
  const spot = hotSpot(last, evidence);
  return {
    rule: "cost",
    cause: forfeitsAll ? "far-too-steep" : "too-steep",
    facts: {
      title,
      allowed,
      halfCredit,
      measured,
      hint: workload.hint,
      builtIn: spot?.name === "next" ? undefined : spot?.name,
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
