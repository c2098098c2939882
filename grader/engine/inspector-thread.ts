import { once } from "node:events";
import type { Worker } from "node:worker_threads";
import type { Course, Exercise } from "../course/course.ts";
import type { Observation } from "../model/finding.ts";
import { LIMITS } from "../model/limits.ts";
import { CourseError, type Problem } from "../support/errors.ts";
import { startWorker } from "../support/installation.ts";
import type { Inspection } from "./inspector.ts";
import type { OwnAnswers } from "./linker.ts";

export type InspectorRequest = { exerciseId: string; source: string } & (
  { kind: "inspect"; ownAnswers: OwnAnswers } | { kind: "screen" | "advise" }
);

export type InspectorReply = { value: unknown } | { problems: Problem[] } | { error: string };

/** The answer's own time, with plenty more for parsing it and running the reference. */
const INSPECT_MILLISECONDS = 3 * LIMITS.seconds * 1000;
const ADVISE_MILLISECONDS = LIMITS.seconds * 1000;
const OVERWHELMED = Symbol("overwhelmed");

/** The inspector, on a thread that can be ended: source can be written to hang a compiler too. */
export class InspectorThread {
  readonly #course: Course;
  #thread: { worker: Worker; ready: Promise<unknown> };
  #queue: Promise<unknown> = Promise.resolve();

  constructor(course: Course) {
    this.#course = course;
    this.#thread = this.#start();
  }

  inspect({ id }: Exercise, source: string, ownAnswers: OwnAnswers): Promise<Inspection> {
    return this.#inspection({ kind: "inspect", exerciseId: id, source, ownAnswers });
  }

  screen({ id }: Exercise, source: string): Promise<Inspection> {
    return this.#inspection({ kind: "screen", exerciseId: id, source });
  }

  /** Type advice costs no marks, so a file whose types defeat the compiler simply gets none. */
  async advise({ id }: Exercise, source: string): Promise<Observation[]> {
    const value = await this.#ask({ kind: "advise", exerciseId: id, source }, ADVISE_MILLISECONDS);
    return value === OVERWHELMED ? [] : (value as Observation[]);
  }

  async close(): Promise<void> {
    await this.#thread.worker.terminate();
  }

  async #inspection(request: InspectorRequest): Promise<Inspection> {
    const value = await this.#ask(request, INSPECT_MILLISECONDS);
    if (value !== OVERWHELMED) return value as Inspection;
    return {
      observations: [{ rule: "limit", cause: "too-complex" }],
      imports: [],
      millisecondsLeft: 0,
    };
  }

  #start() {
    const worker = startWorker("inspector", {
      workerData: this.#course,
      resourceLimits: { maxOldGenerationSizeMb: 512, stackSizeMb: 8 },
    });
    const ready = once(worker, "message");
    ready.catch(() => {});
    return { worker, ready };
  }

  #ask(request: InspectorRequest, milliseconds: number): Promise<unknown> {
    const answered = this.#queue.then(() => this.#exchange(request, milliseconds));
    this.#queue = answered.catch(() => {});
    return answered;
  }

  async #exchange(request: InspectorRequest, milliseconds: number): Promise<unknown> {
    const { worker, ready } = this.#thread;
    await ready;
    worker.postMessage(request);
    let reply: InspectorReply;
    try {
      [reply] = (await once(worker, "message", { signal: AbortSignal.timeout(milliseconds) })) as [
        InspectorReply,
      ];
    } catch (error) {
      void worker.terminate();
      this.#thread = this.#start();
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ABORT_ERR" || code === "ERR_WORKER_OUT_OF_MEMORY") return OVERWHELMED;
      throw error;
    }
    if ("value" in reply) return reply.value;
    throw "problems" in reply ? new CourseError(...reply.problems) : new Error(reply.error);
  }
}
