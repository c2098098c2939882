import type { Course, Exercise } from "../course/course.ts";
import { subjectOf } from "../plain-subject.ts";
import type { Runner } from "../rules/baseline.ts";
import type { Program } from "../sandbox/protocol.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { Linker, type Linked, type OwnAnswers } from "./linker.ts";
import { loadFault } from "./loading.ts";
import { explainMissingImport } from "./missing-import.ts";

/** Brings answers into the sandbox, and runs calls on them. It blocks. */
export class Loader {
  readonly course: Course;
  readonly linker: Linker;
  readonly sandbox: Sandbox;

  constructor(course: Course, sandbox = new Sandbox()) {
    this.course = course;
    this.linker = new Linker(course);
    this.sandbox = sandbox;
  }

  /** Checks, links and loads an answer. Without a `program`, the observations say why. */
  prepare(exercise: Exercise, source: string, ownAnswers: OwnAnswers = {}) {
    return this.load(exercise, this.linker.link(exercise, source, ownAnswers));
  }

  load(exercise: Exercise, { checked, imports, program }: Linked) {
    this.sandbox.allow();
    const fault = program && loadFault(this.sandbox.load(program), exercise, checked);
    return {
      observations: fault
        ? [explainMissingImport(fault, exercise, this.course)]
        : checked.observations,
      imports,
      program: fault ? undefined : program,
    };
  }

  /** Its calls share whatever time the sandbox has left. */
  runner(program: Program, exercise: Exercise): Runner {
    const subject = subjectOf(this.course, exercise);
    return (calls, options = {}) => {
      if (calls.length === 0) return [];
      const { standIn, continues } = options;
      const linked = standIn ? this.linker.withStandIn(program, exercise, standIn) : program;
      const loaded = continues ? undefined : this.sandbox.load(linked, options);
      const outcomes = loaded?.failure ? [loaded] : this.sandbox.run(calls, options);
      return outcomes.map((outcome) => Object.assign(outcome, subject.readLog(outcome.log)));
    };
  }

  /** Each batch of its calls gets a fresh allowance of time. */
  runnerFor(program: Program, exercise: Exercise, milliseconds?: number): Runner {
    const run = this.runner(program, exercise);
    return (calls, options) => {
      this.sandbox.allow(milliseconds);
      return run(calls, options);
    };
  }

  close(): void {
    this.sandbox.close();
  }
}
