// What passes between the grader and the guest, the runtime that surrounds an answer in QuickJS.

/** The name under which instrumented code imports the guest. */
export const GUEST_MODULE = "bm:guest";
export const ANSWER_MODULE = "bm:answer";
export const STAND_IN_MODULE = "bm:stand-in";

/** Steps past the budget, spent on seeing which loop is the endless one. */
export const OVERTIME = 2000;

export interface Program {
  /** The subject whose watcher looks on. */
  watcher: string;
  /** JavaScript by module name: the answer, and the exercises that it imports by their ids. */
  modules: Record<string, string>;
  /** The steps that one call may take, by the length of its input. */
  maxSteps: { short: number; long: number };
  /** The built-ins whose use is noted. */
  forbid: string[];
  /** Whether a function's outcome also holds the arguments as the call left them. */
  returnsArguments: boolean;
  /** Whether the arguments of `console` calls can be skipped without changing a result. */
  printingIsPure: boolean;
  /** The answer's source mentions `console`. */
  mayPrint: boolean;
}

interface Printing {
  /** Evaluates the arguments of `console` calls even where they could be skipped. */
  prints?: boolean;
}

export interface LoadOptions extends Printing {
  /** Has this export replaced by its stand-in from STAND_IN_MODULE. */
  standIn?: string;
  /** Fills each outcome's `exportCalls`. */
  logsExportCalls?: boolean;
  /** Makes built-ins spend steps for the work that they do. */
  countsBuiltIns?: "everywhere" | "outside-tables";
  /** For a run that only counts steps, since copying a large result out can take longer than it. */
  omitsResults?: boolean;
}

export interface MethodCall {
  name: string;
  args: unknown[];
}

export interface Call extends MethodCall {
  /** Makes `name` a class: it is constructed, these run in turn, and the last gives the result. */
  methods?: MethodCall[];
  /** How many of the methods only set the instance up. */
  setUpCount?: number;
  /** Keeps the instance under this number, and reuses one that is already there. */
  slot?: number;
  /** Tells the subject's watcher what to look at. */
  watch?: unknown;
  maxSteps?: number;
}

export interface RunOptions extends Printing {
  /** Has the watcher also log what only a picture needs. */
  explains?: boolean;
  /** Leaves out the calls after one that throws. */
  stopsAtThrow?: boolean;
}

export type LimitName = "steps" | "stack" | "memory" | "time";

export type Failure =
  | { kind: "threw"; message: string; line?: number }
  | { kind: "no-method"; method: string; line?: undefined }
  | { kind: "limit"; limit: LimitName; line?: number };

/** A built-in or an export, and the line that used it. */
export interface Use {
  name: string;
  line: number;
}

/** One call that the answer made on an export that an exercise `uses`, or on an instance of it. */
export interface ExportCall extends Use {
  /** Its place in the run. A watcher can stamp its own log by the same count. */
  moment: number;
  /** "constructor" for `new`, and absent if the export is a function. */
  method?: string;
  /** Instances are numbered from 1 as they are made. */
  instance?: number;
  args: unknown[];
  /** Absent if the call threw. */
  returned?: { value: unknown };
}

/** What the watcher wrote during one call, for its subject to read. */
export type Log = Record<string, string | number | undefined>;

export interface Outcome {
  value?: unknown;
  /** As the call left them, if the program returns them. */
  args?: unknown[];
  failure?: Failure;
  steps: number;
  /** The part of `steps` spent on the constructor and the set-up, if the call has a `setUpCount`. */
  setUpSteps?: number;
  /** The part of `steps` spent inside table functions, and how many of those calls did real work. */
  tableSteps: number;
  builds: number;
  /** The line of the last call to each table function. */
  tableCalls: Record<string, number>;
  /** The first 2000, in order, if they were asked for. */
  exportCalls: ExportCall[];
  /** Where the step budget ran out: the line, and the built-in if it was inside one. */
  stoppedAt?: Use & {
    /** The function of another exercise that the answer was waiting for. */
    imported?: string;
  };
  forbidden?: Use;
  log: Log;
  printed: string;
}

export interface GuestLoad
  extends LoadOptions, Pick<Program, "watcher" | "forbid" | "returnsArguments"> {
  maxSteps: number;
}

export type GuestCall = Call & { maxSteps: number };

export interface GuestRun extends RunOptions {
  /** One that JSON cannot carry comes encoded, which takes the guest far longer to read. */
  calls: (GuestCall | string)[];
}

/**
 * An outcome as the guest writes it. It holds only primitives, so that nothing an answer does to
 * prototypes can touch it. Lists are lines of text.
 */
export interface GuestOutcome {
  value?: string;
  args?: string;
  forbidden?: string;
  error?: string;
  missingMethod?: string;
  limit?: LimitName;
  line?: number;
  loopLine?: number;
  stoppedIn?: string;
  stack?: string;
  steps?: number;
  setUpSteps?: number;
  tableSteps?: number;
  builds?: number;
  tableCalls?: string;
  exportCalls?: string;
  log: Log;
  printed?: string;
  /** What it threw or returned is so large that making more of the same would outlast the clock. */
  isHuge?: boolean;
}
