import { LIMITS } from "../model/limits.ts";
import type {
  Call,
  Failure,
  GuestLoad,
  GuestOutcome,
  GuestRun,
  LoadOptions,
  Outcome,
  Program,
  RunOptions,
  Use,
} from "./protocol.ts";
import { showPrinted } from "./show.ts";
import { QuickJsThread, type Guest, type Request } from "./thread.ts";
import { failedOutcome, toGuestCall, toOutcome } from "./wire.ts";

/** After one of these the thread is gone, and so is the answer's chance to go on. */
export const isFatal = (failure: Failure | undefined) =>
  failure?.kind === "limit" && failure.limit !== "steps" && failure.limit !== "stack";

/** Runs untrusted programs, one at a time. Every method blocks until it has an outcome. */
export class Sandbox {
  readonly #guest: Guest;
  #thread: QuickJsThread;
  #program: Program | undefined;
  #isSwollen = false;
  /** What killed the current answer, after which its calls fail at once. */
  death: Failure | undefined;
  /** The first forbidden built-in that it has run, other than perhaps to print. */
  forbidden: Use | undefined;

  constructor(guest: Guest = "guest") {
    this.#guest = guest;
    this.#thread = new QuickJsThread(guest);
  }

  /** What is left of the time that the current answer may take. */
  get millisecondsLeft(): number {
    return this.#thread.millisecondsLeft;
  }

  /** Starts the clock for an answer. */
  allow(milliseconds: number = LIMITS.seconds * 1000): void {
    this.#thread.allow(milliseconds);
    this.death = this.forbidden = undefined;
  }

  /** Loads a program into a fresh realm. The outcome's value lists its exports and their types. */
  load(program: Program, options: LoadOptions = {}): Outcome {
    this.unload();
    this.#program = program;
    const { watcher, forbid, returnsArguments, printingIsPure, modules } = program;
    const text = JSON.stringify({
      ...options,
      watcher,
      // A stand-in is the course's code, and may use what it likes.
      forbid: options.standIn ? [] : forbid,
      returnsArguments,
      maxSteps: LIMITS.longInputSteps,
      prints: options.prints || !printingIsPure,
    } satisfies GuestLoad);
    return this.#ask({ kind: "load", modules, options: text }, options.prints)[0]!;
  }

  /** Performs calls on the loaded program. The outcomes end early after one that meets a limit. */
  run(calls: readonly Call[], options: RunOptions = {}): Outcome[] {
    if (calls.length === 0) return [];
    const { maxSteps, printingIsPure } = this.#program!;
    const run: GuestRun = {
      ...options,
      prints: options.prints || !printingIsPure,
      calls: calls.map((call) => toGuestCall(call, maxSteps)),
    };
    return this.#ask({ kind: "run", text: JSON.stringify(run) }, options.prints);
  }

  /** WebAssembly memory cannot shrink, so a greedy answer's is given back with its thread. */
  unload(): void {
    if (this.#isSwollen) this.#replaceThread();
  }

  close(): void {
    this.#thread.close();
  }

  #ask(request: Request, prints = false): Outcome[] {
    if (this.death) return [failedOutcome(this.death)];
    const reply = this.#exchange(request);
    if (reply.kind === "died") return [this.#die({ kind: "limit", limit: reply.limit })];

    this.#isSwollen = reply.isSwollen;
    const outcomes = reply.outcomes
      .trimEnd()
      .split("\n")
      .map((line) => toOutcome(JSON.parse(line) as GuestOutcome, showPrinted));
    const { printingIsPure, mayPrint } = this.#program!;
    if (!(prints && printingIsPure && mayPrint))
      this.forbidden ??= outcomes.find(({ forbidden }) => forbidden)?.forbidden;
    const failed = outcomes.findIndex(
      ({ failure }) => isFatal(failure) || (failure && reply.wasRefusedMemory),
    );
    if (failed === -1) return outcomes;
    // Out of memory, QuickJS may be unable even to make the error that says so.
    const death = this.#die({
      kind: "limit",
      limit: "memory",
      line: outcomes[failed]?.failure?.line,
    });
    return [...outcomes.slice(0, failed), death];
  }

  /** A fault of the sandbox's own is no verdict on the answer, and must not reach the next one. */
  #exchange(request: Request) {
    try {
      return this.#thread.ask(request);
    } catch (error) {
      this.#replaceThread(0);
      throw error;
    }
  }

  #die(failure: Failure): Outcome {
    this.death = failure;
    this.#replaceThread();
    return failedOutcome(failure);
  }

  #replaceThread(millisecondsLeft = this.millisecondsLeft): void {
    this.#thread.close();
    this.#thread = new QuickJsThread(this.#guest, millisecondsLeft);
    this.#isSwollen = false;
  }
}
