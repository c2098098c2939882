import { checkFile, type CheckedFile } from "../checker/checker.ts";
import { transpile } from "../checker/transpile.ts";
import {
  findExercise,
  ownerOf,
  solutionPath,
  withSkipped,
  type Course,
  type Exercise,
} from "../course/course.ts";
import { LIMITS } from "../model/limits.ts";
import { subjectOf } from "../plain-subject.ts";
import { ANSWER_MODULE, STAND_IN_MODULE, type Program } from "../sandbox/protocol.ts";
import { CourseError } from "../support/errors.ts";
import { KeptWork } from "./kept-work.ts";

/** The student's own answers by exercise id. Only the student edition links against them. */
export type OwnAnswers = Record<string, string>;

export interface Linked {
  source: string;
  checked: CheckedFile;
  /** Every exercise that it imports, directly or not. */
  imports: string[];
  /** Absent when the answer, or a student's own import, cannot be loaded. */
  program?: Program;
}

/** Joins an answer with the exercises that it imports into a program for the sandbox. */
export class Linker {
  readonly #course: Course;
  readonly #kept: KeptWork;

  constructor(course: Course) {
    this.#course = withSkipped(course);
    this.#kept = new KeptWork(course);
  }

  link(exercise: Exercise, source: string, ownAnswers: OwnAnswers = {}): Linked {
    const checked = checkFile(source, exercise, this.#course, "answer");
    const imports = new Set(checked.imports);
    const modules: Record<string, string | undefined> = { [ANSWER_MODULE]: checked.javascript };
    for (const id of imports) {
      const imported = this.#import(findExercise(this.#course, id), ownAnswers[id]);
      modules[id] = imported?.javascript;
      for (const next of imported?.imports ?? []) imports.add(next);
    }
    const linked = { source, checked, imports: [...imports] };
    if (Object.values(modules).includes(undefined)) return linked;

    const subject = subjectOf(this.#course, exercise);
    const { tables = [], returnsArguments = false } = subject.instrumentation?.(exercise) ?? {};
    const buildsOwnTable = tables.length > 0 || (!this.#course.hasSolutions && imports.size > 0);
    const maxSteps = {
      short: LIMITS.shortInputSteps,
      long: buildsOwnTable ? LIMITS.tableSteps : LIMITS.longInputSteps,
    };
    return {
      ...linked,
      program: {
        watcher: subject.name,
        modules: modules as Record<string, string>,
        maxSteps,
        forbid: exercise.forbid,
        returnsArguments,
        printingIsPure: false,
        mayPrint: source.includes("console"),
      },
    };
  }

  /** The program together with the stand-in for one of the exports that it must use. */
  withStandIn(program: Program, exercise: Exercise, name: string): Program {
    const owner = ownerOf(this.#course.exercises, exercise, name)!;
    const probes = this.#kept.of(owner, "probes", () => transpile(owner.probes ?? ""));
    return { ...program, modules: { ...program.modules, [STAND_IN_MODULE]: probes } };
  }

  #import(exercise: Exercise, ownAnswer: string | undefined): CheckedFile | undefined {
    if (!this.#course.hasSolutions) {
      return ownAnswer === undefined
        ? undefined
        : checkFile(ownAnswer, exercise, this.#course, "import");
    }
    const checked = this.#kept.of(exercise, "import", () =>
      checkFile(solutionOf(exercise), exercise, this.#course, "import"),
    );
    if (!checked.javascript) throw unloadableSolution(exercise);
    return checked;
  }
}

export function solutionOf({ id, solution }: Exercise): string {
  if (solution !== undefined) return solution;
  throw new CourseError({
    file: solutionPath(id),
    cause: "the reference solution is missing.",
    remedy: "Restore or write it.",
  });
}

export const unloadableSolution = ({ id }: Exercise) =>
  new CourseError({
    file: solutionPath(id),
    cause: "the reference solution cannot be loaded.",
    remedy: `"npm run grade -- ${id} --submission solutions" shows why.`,
  });
