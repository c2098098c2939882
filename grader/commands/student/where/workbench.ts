import { Loader } from "../../../core/engine/loader.ts";
import type { Exercise } from "../../../core/course/course.ts";
import type { Runner } from "../../../core/rules/baseline.ts";
import type { Call, Outcome, Program } from "../../../core/sandbox/protocol.ts";

/** What other work counts as, in steps that take about as long. */
export const PRICES = { call: 150, load: 4000, compiledCharacter: 15, suites: 150_000 };

/** A backstop, as in grading: steps stop an ordinary endless loop long before. */
const MILLISECONDS = 2000;

/** A loader that counts its work, so that a search ends at the same point on every machine. */
export class Workbench extends Loader {
  work = 0;
  #loaded: Program | undefined;

  override load(...args: Parameters<Loader["load"]>) {
    this.#loaded = undefined;
    this.work += PRICES.load;
    return super.load(...args);
  }

  override runner(program: Program, exercise: Exercise): Runner {
    const run = super.runner(program, exercise);
    return (calls, options) => {
      this.#loaded = undefined;
      if (!options?.continues) this.work += PRICES.load;
      return this.#counted(run(calls, options));
    };
  }

  /** Loads the program only if another has run since. The outcomes end after a limit. */
  perform(program: Program, calls: Call[]): Outcome[] {
    const isLoaded = this.#loaded === program && !this.sandbox.death;
    this.sandbox.allow(MILLISECONDS);
    if (!isLoaded) {
      this.work += PRICES.load;
      const loaded = this.sandbox.load(program);
      this.#loaded = loaded.failure ? undefined : program;
      if (loaded.failure) return [loaded];
    }
    return this.#counted(this.sandbox.run(calls));
  }

  #counted(outcomes: Outcome[]): Outcome[] {
    for (const { steps } of outcomes) this.work += PRICES.call + steps;
    // Its thread has to be started anew.
    if (this.sandbox.death) this.work += 250 * PRICES.load;
    return outcomes;
  }
}
