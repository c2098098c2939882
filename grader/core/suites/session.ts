import { isDeepStrictEqual } from "node:util";
import type { Call, Failure, Outcome } from "../sandbox/protocol.ts";
import { isSameOutcome, type Effects } from "../sandbox/same-outcome.ts";
import { isFatal, type Sandbox } from "../sandbox/sandbox.ts";
import { capPrinted } from "../sandbox/show.ts";
import type { Candidate } from "./job.ts";

/** After this many, an answer is taken to hang on everything, which spares a wait for each test. */
const MAX_LIMITS_MET = 2;

/** Thrown into a suite in place of whatever went wrong inside the sandbox. */
class AnswerFailed extends Error {
  override name = "AnswerFailed";
}

/** The call whose result a test was looking at. */
export interface Focus {
  call: Call;
  outcome: Outcome;
  expected?: { value: unknown };
}

/** One loaded answer, serving every call that its suites make. */
export class Session {
  static current: Session | undefined;

  readonly exerciseId: string;
  readonly #sandbox: Sandbox;
  readonly #firstResults = new Map<string, Effects>();
  readonly #limitsMet: Failure[] = [];
  readonly #program: Candidate["program"];
  /** Those of the visible suites, as far as their tests have looked at them. */
  readonly calls: Call[] = [];
  #slots = 0;
  isHidden = false;
  focus: Focus | undefined;
  /** Set by a limit, so that the test fails even if it expected an error or caught it. */
  metLimit = false;
  resultsVary = false;
  printed: string;

  constructor(exerciseId: string, { program, millisecondsLeft }: Candidate, sandbox: Sandbox) {
    this.exerciseId = exerciseId;
    this.#sandbox = sandbox;
    this.#program = program;
    sandbox.allow(millisecondsLeft);
    this.printed = capPrinted(sandbox.load(program, { prints: true }).printed);
  }

  newSlot(): number {
    return this.#slots++;
  }

  run(calls: Call[]): Outcome[] {
    const last = this.#limitsMet.at(-1);
    if (this.#limitsMet.length >= MAX_LIMITS_MET || isFatal(last)) {
      this.metLimit = true;
      throw new AnswerFailed("The answer was stopped by a limit.");
    }
    const outcomes = this.#sandbox.run(calls, { prints: !this.isHidden, stopsAtThrow: true });
    if (!this.isHidden)
      this.printed = capPrinted(this.printed + outcomes.map(({ printed }) => printed).join(""));
    outcomes.forEach((outcome, index) => this.#noteResult(calls[index]!, outcome));
    return outcomes;
  }

  /** Discards all that the answer has kept, so it is for after the last test. */
  runAfresh(calls: Call[]): Outcome[] {
    this.#sandbox.load(this.#program, { prints: true });
    return this.#sandbox.run(calls, { prints: true });
  }

  /**
   * Hands one outcome to the test: its value, or its failure as an exception. On an instance, `call`
   * is its whole history and `step` the part that has just run.
   */
  deliver(call: Call, outcome: Outcome, step = call): unknown {
    if (!this.isHidden) this.calls.push(step);
    this.focus = { call, outcome };
    const { failure, value } = outcome;
    if (!failure) return value;
    if (failure.kind === "threw") throw new AnswerFailed(failure.message);
    if (failure.kind === "no-method") throw new AnswerFailed(`There is no ${failure.method}().`);
    this.metLimit = true;
    this.#limitsMet.push(failure);
    throw new AnswerFailed(`The answer exceeded the ${failure.limit} limit.`);
  }

  #noteResult({ name, methods, args }: Call, outcome: Outcome): void {
    if (outcome.failure || this.resultsVary) return;
    // A changed argument is a result too, and for a sort it is the only one.
    const changed = isDeepStrictEqual(outcome.args, args) ? undefined : outcome.args;
    const result = { value: outcome.value, args: changed };
    const key = `${name}.${methods?.at(-1)?.name}`;
    if (!this.#firstResults.has(key)) this.#firstResults.set(key, result);
    else this.resultsVary = !isSameOutcome(result, this.#firstResults.get(key));
  }
}
