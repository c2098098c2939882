import { randomUUID } from "node:crypto";
import { BroadcastChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import type { Course } from "../course/course.ts";
import { CourseError } from "../support/errors.ts";
import type { HarnessMessage, SuiteJob, SuiteResult } from "./job.ts";
import { startVitest, type KeptVitest } from "./vitest.ts";

/** Enough answers to make a run's start-up negligible, and few enough to keep its memory small. */
const JOBS_PER_RUN = 48;

interface Order {
  job: Promise<SuiteJob | undefined>;
  resolve(result: SuiteResult | undefined): void;
  reject(error: unknown): void;
}

type Started = Omit<Order, "job"> & { job: SuiteJob };

/** Runs answers through their suites, as many to a vitest run as are waiting. */
export class SuiteRunner {
  readonly #channelName = randomUUID();
  readonly #channel = new BroadcastChannel(this.#channelName);
  readonly #vitest: Promise<KeptVitest>;
  readonly #orders: Order[] = [];
  readonly #staysWarm: boolean;
  #wake = () => {};
  #isClosed = false;
  readonly #serving: Promise<void>;

  /** With `staysWarm`, the next run is started ahead of its jobs, and answers them sooner. */
  constructor(course: Course, staysWarm: boolean) {
    this.#staysWarm = staysWarm;
    this.#vitest = startVitest(course, this.#channelName);
    this.#vitest.catch(() => {});
    this.#serving = this.#serve();
  }

  /** Takes the job as a promise, so that vitest starts up while the checker is still at work. */
  run(job: Promise<SuiteJob | undefined>): Promise<SuiteResult | undefined> {
    return new Promise((resolve, reject) => {
      this.#orders.push({ job: job.catch(() => undefined), resolve, reject });
      this.#wake();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#wake();
    await this.#serving;
    this.#channel.close();
    await this.#vitest.then(
      (vitest) => vitest.close(),
      () => {},
    );
  }

  async #waitForOrders(): Promise<void> {
    while (this.#orders.length === 0 && !this.#isClosed) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  async #serve(): Promise<void> {
    while (!this.#isClosed) {
      if (!this.#staysWarm) await this.#waitForOrders();
      if (!this.#isClosed) await this.#runOnce();
    }
  }

  async #takeBatch(): Promise<Started[]> {
    const batch: Started[] = [];
    await this.#waitForOrders();
    while (batch.length < JOBS_PER_RUN && this.#orders.length > 0 && !this.#isClosed) {
      const order = this.#orders.shift()!;
      const job = await order.job;
      if (job) batch.push({ ...order, job });
      else order.resolve(undefined);
    }
    return batch;
  }

  async #runOnce(): Promise<void> {
    const taken = this.#takeBatch();
    const handle = async (message: HarnessMessage) => {
      const batch = await taken;
      if (message.kind === "ready") {
        this.#channel.postMessage({
          kind: "jobs",
          jobs: batch.map(({ job }) => job),
        } satisfies HarnessMessage);
      } else if (message.kind === "result") {
        batch[message.index]?.resolve(message.result);
      }
    };
    this.#channel.onmessage = (event) => void handle((event as { data: HarnessMessage }).data);

    let failure: unknown;
    let strayError: string | undefined;
    try {
      strayError = await (await this.#vitest).run();
    } catch (error) {
      failure = error;
    }
    // The run's end can overtake its last results.
    const port = this.#channel as unknown as MessagePort;
    for (let late; (late = receiveMessageOnPort(port));)
      await handle(late.message as HarnessMessage);

    // A result that never came is the course's fault or the grader's: never a pass, and never a zero.
    for (const { job, reject } of await taken) {
      const file = [...job.visibleSuites, ...job.hiddenSuites].join(" or ");
      const cause = `its tests did not run${strayError ? `: ${strayError}` : "."}`;
      reject(
        failure ??
          new CourseError({ file, cause, remedy: "Check that each suite loads and has a test." }),
      );
    }
  }
}
