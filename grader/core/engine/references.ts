import { formsFolder, type Course, type Exercise } from "../course/course.ts";
import { subjectOf } from "../plain-subject.ts";
import { runReference, type Baseline, type Runner } from "../rules/baseline.ts";
import type { SizedWorkload } from "../rules/workloads.ts";
import type { Call, Program } from "../sandbox/protocol.ts";
import type { Shapes } from "../subject.ts";
import { CourseError } from "../support/errors.ts";
import { hashOf } from "../support/hash.ts";
import { packBaseline, readBaseline } from "./baseline-file.ts";
import { KeptWork } from "./kept-work.ts";
import { solutionOf, unloadableSolution } from "./linker.ts";
import { Loader } from "./loader.ts";
import { probesOf, workloadsOf } from "./probes-file.ts";

/** What an answer is measured against. */
export interface ReferenceRun {
  baseline: Baseline;
  workloads: SizedWorkload[];
}

/** The reference is the course's own code, so a slow machine must not fail it. */
const REFERENCE_MILLISECONDS = 120_000;

/** Runs the reference solutions, in the same sandbox and under the same watch as answers. */
export class References {
  readonly #course: Course;
  #loader: Loader | undefined;
  readonly #programs = new Map<string, Program>();
  readonly #kept: KeptWork;

  /** Without a `loader`, one is started when it is first needed. */
  constructor(course: Course, loader?: Loader) {
    this.#course = course;
    this.#loader = loader;
    this.#kept = new KeptWork(course);
  }

  program(exercise: Exercise): Program {
    const program =
      this.#programs.get(exercise.id) ??
      this.#load().prepare(exercise, solutionOf(exercise)).program;
    if (!program) throw unloadableSolution(exercise);
    this.#programs.set(exercise.id, program);
    return program;
  }

  runner<S extends Shapes>(exercise: Exercise): Runner<S> {
    return this.#load().runnerFor(this.program(exercise), exercise, REFERENCE_MILLISECONDS);
  }

  /** Throws if the reference fails on one of the calls. */
  outcomesOf<S extends Shapes>(exercise: Exercise, calls: readonly Call[]) {
    return runReference<S>({ exercise, reference: this.runner(exercise) }, calls);
  }

  runOf(exercise: Exercise): ReferenceRun {
    return this.#kept.of(exercise, "reference", () => {
      const workloads = workloadsOf(this.#course, exercise);
      return { workloads, baseline: this.#baseline(exercise, workloads) };
    });
  }

  /** The content of the student edition's baseline file: public cases only. */
  recordPublicBaseline(exercise: Exercise): string {
    return packBaseline(this.#record(exercise, workloadsOf(this.#course, exercise)));
  }

  close(): void {
    this.#loader?.close();
  }

  #load(): Loader {
    return (this.#loader ??= new Loader(this.#course));
  }

  #forms(exercise: Exercise) {
    return Object.entries(this.#course.files)
      .filter(([file]) => file.startsWith(formsFolder(exercise.id)) && file.endsWith(".ts"))
      .map(([file, source]) => {
        const { program } = this.#load().prepare(exercise, source);
        const remedy = "Make it a whole answer to the exercise, or remove it.";
        if (!program) throw new CourseError({ file, cause: "it cannot be loaded.", remedy });
        return {
          file,
          reference: this.#load().runnerFor(program, exercise, REFERENCE_MILLISECONDS),
        };
      });
  }

  #record(exercise: Exercise, workloads: SizedWorkload[], secretSeed?: number): Baseline {
    const solutions = { reference: this.runner(exercise), forms: this.#forms(exercise) };
    const recording = { exercise, ...solutions, probes: probesOf(exercise), workloads, secretSeed };
    return subjectOf(this.#course, exercise).recordBaseline(recording);
  }

  #baseline(exercise: Exercise, workloads: SizedWorkload[]): Baseline {
    const { files, hasSolutions } = this.#course;
    if (!hasSolutions) return readBaseline(this.#course, exercise);

    // The hidden suites are a secret that is the same on every machine, so they make a good seed.
    const secret = hashOf(exercise.hiddenSuites.map((suite) => files[suite]));
    const seed =
      exercise.hiddenSuites.length > 0 ? Number.parseInt(secret.slice(0, 7), 16) : undefined;
    return this.#record(exercise, workloads, seed);
  }
}
