// The public checks, from the quickest to the fullest. Whatever one variant fails on is tried first
// on the next, so that nearly all are refuted by a single short call.
import type { Exercise } from "../../../core/course/course.ts";
import { Inspector, type Inspection } from "../../../core/engine/inspector.ts";
import type { Linked } from "../../../core/engine/linker.ts";
import { References, type ReferenceRun } from "../../../core/engine/references.ts";
import { severityOf } from "../../../core/model/finding.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { subjectOf } from "../../../core/plain-subject.ts";
import type { Case } from "../../../core/rules/baseline.ts";
import { isRight } from "../../../core/rules/evidence.ts";
import type { Call, Outcome, Program } from "../../../core/sandbox/protocol.ts";
import { isSameOutcome } from "../../../core/sandbox/same-outcome.ts";
import { showCall } from "../../../core/sandbox/show.ts";
import type { SuiteResult } from "../../../core/suites/job.ts";
import type { Workbench } from "./workbench.ts";

/** Runs calls on one variant of the answer. */
export type Perform = (calls: Call[]) => Outcome[];

/** A call, and how to tell that an outcome of it is not wrong. */
export interface Check {
  call: Call;
  accepts: (outcome: Outcome) => boolean;
}

export type Survey = Record<"failing" | "passing", Check[]>;

const SAMPLES = { results: 40, method: 6, standIns: 2 };

/** The longest cases are left to the full inspection. */
const SHORTER_SHARE = 0.9;

export const spread = <Item>(items: Item[], count: number) =>
  items.filter((_, index) => index % Math.ceil(items.length / count) === 0);

export const isFaultless = ({ program, observations }: Inspection) =>
  program !== undefined && observations.every(({ rule }) => severityOf(rule) === "advice");

export const passedAll = (result: SuiteResult | undefined) =>
  result !== undefined && result.passed === result.total && result.faults.length === 0;

const sizeOf = ({ args, methods }: Call) => JSON.stringify([args, methods]).length;

/** Most variants that loop for ever do so on any input, and none is waited for long. */
const fewSteps = (call: Call, ownSteps = 0): Call => ({
  ...call,
  watch: undefined,
  maxSteps: Math.min(20 * sizeOf(call), LIMITS.stepsAfterAHang.long) + 4 * ownSteps,
});

function withCases(
  { baseline, workloads }: ReferenceRun,
  select: (cases: Case[], isStandIn: boolean) => Case[],
): ReferenceRun {
  const standIns = Object.entries(baseline.standIns).map(
    ([name, cases]) => [name, select(cases, true)] as const,
  );
  const cases = select(baseline.cases, false);
  return { workloads, baseline: { ...baseline, cases, standIns: Object.fromEntries(standIns) } };
}

export class PublicChecks {
  readonly #bench: Workbench;
  readonly #exercise: Exercise;
  readonly #inspector: Inspector;
  readonly #reference: ReferenceRun;
  /** Those that have refuted a variant, the latest first. */
  readonly #refuters: Check[] = [];
  /** The calls that findings have given as examples. */
  readonly #examples = new Set<string>();
  readonly #shown = new Map<Case, string>();
  #sample: Check[] = [];
  /** The answer's steps on each workload's smallest input, if its fault is its cost. */
  #costlySteps: number[] | undefined;

  constructor(bench: Workbench, exercise: Exercise) {
    this.#bench = bench;
    this.#exercise = exercise;
    this.#inspector = new Inspector(bench);
    const whole = new References(bench.course, bench).runOf(exercise);
    this.#reference = withCases(whole, (cases) => cases.filter(({ isHidden }) => !isHidden));
  }

  /** All but the suites. */
  inspect(linked: Linked): Inspection {
    const inspection = this.#inspector.inspect(this.#exercise, linked, this.#reference);
    for (const { rule, example } of inspection.observations) {
      if (!example || severityOf(rule) === "advice" || this.#examples.has(example.call)) continue;
      this.#examples.add(example.call);
      const found = this.#reference.baseline.cases.find(
        (each) => this.#show(each) === example.call,
      );
      if (found) this.#sample.unshift(this.#checkOf(found));
    }
    return inspection;
  }

  /** Tries the answer itself on a sample of the cases, which is what variants are screened on. */
  survey(perform: Perform): Survey {
    let hangs = false;
    const tried = this.#few(this.#reference.baseline.cases, SAMPLES.results).map((found) => {
      // Until it has hung once, it gets all the steps that grading allows: it may only be slow.
      const { call, accepts } = this.#checkOf(found);
      const [outcome] = perform([hangs ? call : { ...found.call, watch: undefined }]) as [Outcome];
      hangs ||= outcome.failure?.kind === "limit";
      const ownSteps = outcome.failure ? 0 : outcome.steps;
      return { check: this.#checkOf(found, ownSteps), fails: !accepts(outcome) };
    });
    this.#sample = tried.map(({ check }) => check);
    const failing = tried.filter(({ fails }) => fails).map(({ check }) => check);
    this.#refuters.push(...failing.slice(0, 1));
    return { failing, passing: this.#sample.filter((check) => !failing.includes(check)) };
  }

  /** Whether a variant's results leave it a chance. */
  screens(perform: Perform): boolean {
    const refuters = this.#refuters;
    for (const checks of [refuters.slice(0, 1), refuters.slice(1), this.#sample]) {
      const outcomes = checks.length > 0 ? perform(checks.map(({ call }) => call)) : [];
      const refuter = checks.find((check, at) => !outcomes[at] || !check.accepts(outcomes[at]));
      if (!refuter) continue;
      if (refuters.includes(refuter)) refuters.splice(refuters.indexOf(refuter), 1);
      refuters.unshift(refuter);
      return false;
    }
    return true;
  }

  /** From now on a variant has to take fewer steps than this program. */
  demandLessThan(costly: Program): void {
    this.#costlySteps = this.#stepsOf(costly);
  }

  /** Growth is slow to measure, and a variant that saves no step cannot have mended it. */
  mayCostLess(program: Program): boolean {
    const costly = this.#costlySteps;
    return !costly || this.#stepsOf(program).some((steps, at) => steps < costly[at]!);
  }

  /** The rules, on a few cases. */
  glance(linked: Linked): Inspection {
    const { baseline, workloads } = withCases(this.#reference, (cases, isStandIn) =>
      this.#few(cases, isStandIn ? SAMPLES.standIns : SAMPLES.method),
    );
    const against = { baseline, workloads: this.#costlySteps ? workloads : [] };
    return this.#inspector.inspect(this.#exercise, linked, against);
  }

  /** A suite does not say what is right, but to do the same again on the call that failed is not. */
  learnFrom(result: SuiteResult | undefined, program: Program): void {
    for (const { call } of result?.faults ?? []) {
      if (!call) continue;
      const [wrong] = this.#bench.perform(program, [fewSteps(call, 1000)]) as [Outcome];
      const isSame = (outcome: Outcome) =>
        wrong.failure ? outcome.failure !== undefined : isSameOutcome(wrong, outcome);
      this.#refuters.unshift({
        call: fewSteps(call, wrong.failure ? 1000 : wrong.steps),
        accepts: (outcome) => outcome.failure?.kind !== "limit" && !isSame(outcome),
      });
    }
  }

  #stepsOf(program: Program): number[] {
    const calls = this.#reference.workloads.map(({ points }) => points[0]!.call);
    const run = this.#bench.runnerFor(program, this.#exercise);
    return run(calls, { countsBuiltIns: "everywhere" }).map(({ steps }) => steps);
  }

  #checkOf(found: Case, ownSteps?: number): Check {
    const { accepts = isRight } = subjectOf(this.#bench.course, this.#exercise);
    return {
      call: fewSteps(found.call, ownSteps),
      accepts: (outcome) => !outcome.failure && accepts({ ...found, outcome }, this.#exercise),
    };
  }

  /** The examples, and some short cases of every sort. */
  #few(cases: Case[], count: number): Case[] {
    const bySize = cases.toSorted((a, b) => this.#show(a).length - this.#show(b).length);
    const short = new Set(spread(bySize.slice(0, Math.ceil(SHORTER_SHARE * cases.length)), count));
    return cases.filter((found) => short.has(found) || this.#examples.has(this.#show(found)));
  }

  #show(found: Case): string {
    if (!this.#shown.has(found)) this.#shown.set(found, showCall(found.call));
    return this.#shown.get(found)!;
  }
}
