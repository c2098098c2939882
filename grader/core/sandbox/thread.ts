import {
  MessageChannel,
  receiveMessageOnPort,
  type Worker,
  type MessagePort,
} from "node:worker_threads";
import { MAX_POLLS, POLL_MILLISECONDS, startStopwatch } from "../support/cpu-clock.ts";
import { startWorker } from "../support/installation.ts";
import type { LimitName } from "./protocol.ts";

export interface Line {
  port: MessagePort;
  signal: Int32Array;
}

/** The built guest to run. Only results matter to the suites, so theirs watches nothing. */
export type Guest = "guest" | "blind-guest";

export type Request =
  | { kind: "load"; modules: Record<string, string>; options: string }
  | { kind: "run"; text: string };

export type Answered =
  | { kind: "done"; outcomes: string; wasRefusedMemory: boolean; isSwollen: boolean }
  | { kind: "died"; limit: LimitName };

export type Reply =
  Answered | { kind: "ready"; clock: string | undefined } | { kind: "broken"; message: string };

/**
 * A blocking line to a QuickJS thread. Blocking lets a suite call an answer like any function, and
 * the wait is the watchdog that QuickJS lacks inside built-ins.
 */
export class QuickJsThread {
  readonly #worker: Worker;
  readonly #line: Line;
  #ready: { clock: string | undefined } | undefined;
  #time: { allowed: number; waited: number; stopwatch?: () => number };

  constructor(guest: Guest, milliseconds = 0) {
    this.#time = { allowed: milliseconds, waited: 0 };
    const { port1, port2 } = new MessageChannel();
    this.#line = { port: port1, signal: new Int32Array(new SharedArrayBuffer(4)) };
    this.#worker = startWorker("quickjs", {
      workerData: { ...this.#line, port: port2, guest },
      transferList: [port2],
      stderr: true,
      // Deep recursion in QuickJS also fills the thread's own stack, which must not go first.
      resourceLimits: { stackSizeMb: 128 },
    });
    // A thread that dies stops replying, and the watchdog reports that.
    this.#worker.on("error", () => {}).unref();
  }

  /** Sets the processor time that the next requests share. */
  allow(milliseconds: number): void {
    this.#time = { allowed: milliseconds, waited: 0 };
  }

  /** It works only while it is waited for, and that bound spares most looks at its slow clock. */
  get millisecondsLeft(): number {
    const { allowed, waited, stopwatch } = this.#time;
    return allowed - Math.min(waited, stopwatch?.() ?? 0);
  }

  /** Starting up is the grader's time, and is not counted. */
  ask(request: Request): Answered {
    this.#ready ??= this.#receive(() => false) as Extract<Reply, { kind: "ready" }>;
    const time = this.#time;
    time.stopwatch ??= startStopwatch(this.#ready.clock);
    const since = performance.now() - time.waited;
    const isOverdue = () =>
      (time.waited = performance.now() - since) > time.allowed && this.millisecondsLeft < 0;
    this.#line.port.postMessage(request);
    const reply = this.#receive(isOverdue) as Answered | undefined;
    return reply && !isOverdue() ? reply : { kind: "died", limit: "time" };
  }

  close(): void {
    void this.#worker.terminate();
  }

  #receive(isOverdue: () => boolean): Reply | undefined {
    const { port, signal } = this.#line;
    // A late wake-up from the previous reply must not pass for this one.
    for (let polls = 0; Atomics.exchange(signal, 0, 0) === 0; polls++) {
      if (polls > MAX_POLLS) throw new Error("The sandbox stopped replying.");
      if (Atomics.wait(signal, 0, 0, POLL_MILLISECONDS) === "timed-out" && isOverdue()) return;
    }
    const reply = receiveMessageOnPort(port)!.message as Reply;
    if (reply.kind === "broken") throw new Error(`The sandbox failed: ${reply.message}`);
    return reply;
  }
}
