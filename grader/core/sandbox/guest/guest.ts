// Runs inside QuickJS, and in the worker behind the site's steppers. Instrumented code imports the
// re-exports; the host calls the functions.
import { decode, encode } from "../codec.ts";
import {
  ANSWER_MODULE,
  STAND_IN_MODULE,
  type GuestCall,
  type GuestLoad,
  type GuestOutcome,
  type GuestRun,
  type RunOptions,
} from "../protocol.ts";
import { countBuiltInWork } from "./built-in-work.ts";
import { startLoggingCalls } from "./export-calls.ts";
import { forbid } from "./forbid.ts";
import { installGlobals } from "./globals.ts";
import type { Method } from "./intercept.ts";
import {
  apply,
  construct,
  meter,
  outcome,
  startOutcome,
  uncurry,
  withoutPrototype,
} from "./state.ts";
import { logExportCalls, standIns, startCountingTables, type StandIn } from "./tables.ts";
import { chooseWatcher, startWatcher, watcher } from "./watcher.ts";

export { spread } from "./built-in-work.ts";
export { meter } from "./state.ts";
export { overdraw, resume } from "./steps.ts";
export { hook } from "./tables.ts";
export { read, view, written } from "./watcher.ts";

const MAX_MESSAGE = 300;
const HUGE_STRING = 200_000;

const { stringify, parse } = JSON;
const { keys } = Object;
const slice = uncurry(String.prototype.slice);

installGlobals();

let returnsArguments = false;
let omitsResults = false;
let answer: Record<string, unknown> | undefined;
const instances = withoutPrototype<Record<number, Record<string, Method>>>({});

function describeError(error: unknown): string {
  try {
    const whole =
      error instanceof Error || typeof error !== "object" ? `${error}` : encode(error, 50);
    if (whole.length > HUGE_STRING) outcome.isHuge = true;
    return slice(whole, 0, MAX_MESSAGE);
  } catch {
    return "a value that cannot be shown";
  }
}

function noteError(error: unknown): void {
  if (outcome.limit) return;
  outcome.line = meter.line;
  const message = describeError(error) || "an empty message";
  if (message === "InternalError: stack overflow") outcome.limit = "stack";
  else if (message === "InternalError: out of memory") outcome.limit = "memory";
  else if (message === "InternalError: string too long") outcome.limit = "memory";
  else outcome.error = message;
}

function begin(maxSteps: number, prints = false): void {
  startOutcome();
  startLoggingCalls();
  meter.fuel = maxSteps;
  meter.line = meter.movedOnLine = meter.exitLine = meter.tableDepth = 0;
  meter.prints = prints;
}

/** Starts to load the answer. The host then runs pending jobs, and asks `loaded` how it went. */
export async function load(
  options: string,
  importModule = (name: string) => import(name) as Promise<Record<string, unknown>>,
): Promise<void> {
  const settings = withoutPrototype(parse(options) as GuestLoad);
  const { maxSteps, standIn, countsBuiltIns, prints } = settings;
  ({ returnsArguments, omitsResults = false } = settings);
  chooseWatcher(settings.watcher);
  begin(maxSteps, prints);
  try {
    if (standIn !== undefined) {
      const probes = await importModule(STAND_IN_MODULE);
      standIns[standIn] = (probes.standIns as Record<string, StandIn>)[standIn]!;
    }
    if (countsBuiltIns) countBuiltInWork(countsBuiltIns === "everywhere");
    if (settings.logsExportCalls) logExportCalls();
    forbid(settings.forbid);
    meter.isAnswering = true;
    answer = await importModule(ANSWER_MODULE);
    meter.isAnswering = false;
  } catch (error) {
    meter.isAnswering = false;
    noteError(error);
  }
}

/** The outcome of loading. Its value lists each export with its type. */
export function loaded(): string {
  if (answer) {
    const names = keys(answer);
    let exports = "";
    for (let index = 0; index < names.length; index++) {
      exports += `${index > 0 ? "," : ""}[${stringify(names[index])},"${typeof answer[names[index]!]}"]`;
    }
    outcome.value = `[${exports}]`;
  } else if (!outcome.limit) {
    outcome.error ||= "an await at the top level never finished";
  }
  return stringify(outcome);
}

function invoke({ name, args, methods, setUpCount, slot, maxSteps }: GuestCall): unknown {
  const target = answer![name] as Method;
  if (!methods) return apply(target, undefined, args);

  const instance =
    (slot !== undefined && instances[slot]) || (construct(target, args) as Record<string, Method>);
  if (slot !== undefined) instances[slot] = instance;
  if (setUpCount !== undefined) outcome.setUpSteps = maxSteps - meter.fuel;
  let result: unknown;
  for (let index = 0; index < methods.length; index++) {
    const method = methods[index]!;
    if (typeof instance[method.name] !== "function") {
      outcome.missingMethod = method.name;
      return undefined;
    }
    result = apply(instance[method.name]!, instance, method.args);
    if (index < (setUpCount ?? 0)) outcome.setUpSteps = maxSteps - meter.fuel;
  }
  return result;
}

/** What the guest does with built-ins before and after is not the answer's doing. */
function invokeAsAnswer(call: GuestCall): unknown {
  meter.isAnswering = true;
  try {
    return invoke(call);
  } finally {
    meter.isAnswering = false;
  }
}

function perform(call: GuestCall, { prints, explains = false }: RunOptions): GuestOutcome {
  begin(call.maxSteps, prints);
  startCountingTables(call.name);
  startWatcher(call, explains);
  try {
    const value = invokeAsAnswer(call);
    outcome.steps = call.maxSteps - meter.fuel;
    watcher.stop(false, value);
    if (typeof value === "string" && value.length > HUGE_STRING) outcome.isHuge = true;
    if (omitsResults) return outcome;
    meter.fuel = call.maxSteps;
    outcome.value =
      typeof value === "number" && (value | 0) === value
        ? `${value}`
        : `${encode(value, undefined, true)}`;
    if (returnsArguments && !call.methods) outcome.args = `${encode(call.args)}`;
  } catch (error) {
    outcome.steps = call.maxSteps - meter.fuel;
    watcher.stop(true);
    noteError(error);
  }
  return outcome;
}

/** Performs calls in turn, one line of outcome each, and stops after one that meets a limit. */
export function run(request: string): string {
  // What a request leaves out must not be looked up on a prototype that the answer has changed.
  const options = withoutPrototype(parse(request) as GuestRun);
  const { calls, stopsAtThrow } = options;
  let lines = "";
  for (let index = 0; index < calls.length; index++) {
    const sent = calls[index]!;
    const call = withoutPrototype(typeof sent === "string" ? (decode(sent) as GuestCall) : sent);
    lines += `${stringify(perform(call, options))}\n`;
    if (outcome.limit || outcome.isHuge || (outcome.error && stopsAtThrow)) break;
  }
  return lines;
}
