// What the reference solution does. It is plain data, so the student edition can carry it instead.
import { probesPath, solutionPath, type Exercise } from "../course/course.ts";
import type { Call, Failure, LoadOptions, Outcome, RunOptions } from "../sandbox/protocol.ts";
import { isSameOutcome } from "../sandbox/same-outcome.ts";
import { showCall } from "../sandbox/show.ts";
import type { Shapes } from "../subject.ts";
import { CourseError } from "../support/errors.ts";
import type { SizedWorkload } from "./workloads.ts";

/** Loads a program afresh, unless it `continues` where the last calls left off, and performs the calls. */
export type Runner<S extends Shapes = Shapes> = (
  calls: readonly Call[],
  options?: LoadOptions & RunOptions & { continues?: boolean },
) => (Outcome & S["seen"])[];

/** An input, and what the reference did with it. */
export type Case<S extends Shapes = Shapes> = S["recorded"] & {
  call: Call & S["call"];
  value: unknown;
  isHidden?: boolean;
};

export interface Baseline<S extends Shapes = Shapes> {
  cases: Case<S>[];
  /** By required export: cases in which its stand-in changes what the reference does. */
  standIns: Record<string, Case<S>[]>;
}

/** What a baseline is recorded from. */
export interface Recording<S extends Shapes = Shapes> {
  exercise: Exercise & S["settings"];
  reference: Runner<S>;
  /** Other solutions whose method is as good as the reference's. */
  forms: { file: string; reference: Runner<S> }[];
  /** What the exercise's probes.ts exports. */
  probes: object;
  workloads: SizedWorkload[];
  /** With one, hidden cases follow the public ones. */
  secretSeed?: number;
}

function describe(failure: Failure): string {
  if (failure.kind === "threw") return `throws ${failure.message}`;
  return failure.kind === "limit" ? `exceeds the ${failure.limit} limit` : "finds no such method";
}

/** The reference's outcome of each call. A failure there is the course's fault. */
export function runReference<S extends Shapes>(
  { exercise, reference, file }: Pick<Recording<S>, "exercise" | "reference"> & { file?: string },
  calls: readonly Call[],
  standIn?: string,
) {
  const outcomes = reference(calls, { explains: true, standIn });
  const at = outcomes.findIndex(({ failure }) => failure);
  const failure = outcomes[at]?.failure;
  if (!failure) return outcomes;
  throw new CourseError({
    file: file ?? solutionPath(exercise.id),
    line: failure.line,
    cause: `${showCall(calls[at]!)} ${describe(failure)}${standIn ? ` with the stand-in for ${standIn}` : ""}.`,
    remedy: "The reference solution must handle every input that answers are tried on.",
  });
}

/** For each export that must be used, the cases that `changedBy` finds its stand-in to change. */
export function recordStandIns<Each>(exercise: Exercise, changedBy: (name: string) => Each[]) {
  const required = exercise.rules.includes("uses-table") ? exercise.uses : [];
  const entries = required.map((name) => {
    const cases = changedBy(name);
    if (cases.length > 0) return [name, cases] as const;
    throw new CourseError({
      file: solutionPath(exercise.id),
      cause: `the stand-in for ${name} changes nothing that this solution is seen to do.`,
      remedy: `Make the solution use ${name}, or make its stand-in in probes.ts differ more. A function that returns nothing needs "array:" for its work to be seen.`,
    });
  });
  return Object.fromEntries(entries);
}

/** What a stand-in has to change: the value returned, or the arguments if there is none. */
export const resultOf = (outcome: Outcome): Outcome =>
  outcome.value === undefined ? outcome : { ...outcome, args: undefined };

/** Where there are no other inputs, the smallest of each workload will do. */
export function standInsOnWorkloads(recording: Recording): Baseline["standIns"] {
  const calls = recording.workloads.map(({ points }) => points[0]!.call);
  return recordStandIns(recording.exercise, (name) => {
    if (calls.length === 0) {
      throw new CourseError({
        file: probesPath(recording.exercise.id),
        cause: `there is no workload on which to try the stand-in for ${name}.`,
        remedy: 'Export "workloads" from it, or remove the rule uses-table.',
      });
    }
    const usual = runReference(recording, calls).map(resultOf);
    return runReference(recording, calls, name).flatMap((outcome, index) =>
      isSameOutcome(resultOf(outcome), usual[index])
        ? []
        : { call: calls[index]!, value: outcome.value },
    );
  });
}
