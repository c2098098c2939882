import {
  MessageChannel,
  receiveMessageOnPort,
  type Worker,
  type MessagePort,
} from "node:worker_threads";
import { startWorker } from "../support/installation.ts";
import type { LimitName } from "./protocol.ts";

export interface Line {
  port: MessagePort;
  signal: Int32Array;
}

export type Request =
  | { kind: "load"; modules: Record<string, string>; options: string }
  | { kind: "run"; calls: string; isPlainJson: boolean };

export type Answered =
  | { kind: "done"; outcomes: string; wasRefusedMemory: boolean; isSwollen: boolean }
  | { kind: "died"; limit: LimitName };

export type Reply = Answered | { kind: "ready" } | { kind: "broken"; message: string };

const START_TIMEOUT_MS = 120_000;

/**
 * A blocking line to a QuickJS thread. Blocking lets a suite call an answer like any function, and
 * its timeout is the watchdog that QuickJS lacks inside built-ins.
 */
export class QuickJsThread {
  readonly #worker: Worker;
  readonly #line: Line;
  #isReady = false;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.#line = { port: port1, signal: new Int32Array(new SharedArrayBuffer(4)) };
    this.#worker = startWorker("quickjs", {
      workerData: { ...this.#line, port: port2 },
      transferList: [port2],
      stderr: true,
      // Deep recursion in QuickJS also fills the thread's own stack, which must not go first.
      resourceLimits: { stackSizeMb: 128 },
    });
    // A thread that dies stops replying, and the watchdog reports that.
    this.#worker.on("error", () => {}).unref();
  }

  /** Starting up is the grader's time, not the answer's, so it is waited for apart. */
  waitUntilReady(): void {
    if (this.#isReady) return;
    const reply = this.#receive(START_TIMEOUT_MS);
    if (reply?.kind !== "ready") {
      throw new Error(
        `The sandbox did not start${reply?.kind === "broken" ? `: ${reply.message}` : "."}`,
      );
    }
    this.#isReady = true;
  }

  ask(request: Request, timeoutMs: number): Answered {
    this.#line.port.postMessage(request);
    return (this.#receive(timeoutMs) as Answered | undefined) ?? { kind: "died", limit: "time" };
  }

  close(): void {
    void this.#worker.terminate();
  }

  #receive(timeoutMs: number): Reply | undefined {
    const { port, signal } = this.#line;
    const deadline = performance.now() + timeoutMs;
    // A late wake-up from the previous reply must not pass for this one.
    while (Atomics.exchange(signal, 0, 0) === 0) {
      if (Atomics.wait(signal, 0, 0, deadline - performance.now()) === "timed-out")
        return undefined;
    }
    return receiveMessageOnPort(port)?.message as Reply | undefined;
  }
}
