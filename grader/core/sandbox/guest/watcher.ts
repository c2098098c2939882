// A subject's eyes inside the sandbox. The build includes every *.watcher.ts, which adds its own.
import type { GuestCall } from "../protocol.ts";
import { withoutPrototype } from "./state.ts";

type Read = (object: Record<PropertyKey, unknown>, key: unknown) => unknown;

export interface Watcher {
  /** Before each call. It may put watched versions in place of the call's arguments. */
  start(call: GuestCall, explains: boolean): void;
  /** After it, and before the result is copied out. */
  stop(hasFailed: boolean, result?: unknown): void;
  /** Runs `print` unseen, and hands it the plain form of any value that is being watched. */
  lookAway(print: (plain: (value: unknown) => unknown) => void): void;
  /** What `object[key]` becomes, where the subject traces reads. */
  read: Read;
  /** What stands for `object` where `object[key]` is assigned to, if the subject traces writes. */
  written(object: unknown): unknown;
  /** Sees `{ ...value }`, which no built-in function does. */
  spreads(value: unknown): void;
  /** Surrounds each call that the answer makes to a table's function. */
  buildsTable(name: string, input: unknown, build: () => unknown): unknown;
}

const BLIND: Watcher = {
  start() {},
  stop() {},
  lookAway: (print) => print((value) => value),
  read: (object, key) => object[key as PropertyKey],
  written: (object) => object,
  spreads() {},
  buildsTable: (_, __, build) => build(),
};

const watchers = withoutPrototype<Record<string, Watcher>>({});

export function addWatcher(subject: string, parts: Partial<Watcher>): void {
  watchers[subject] = { ...BLIND, ...parts };
}

export let watcher = BLIND;
/** Instrumented code calls these directly, since they are the hottest path. */
export let read = BLIND.read;
export let written = BLIND.written;

export function chooseWatcher(subject: string): void {
  watcher = watchers[subject] ?? BLIND;
}

export function startWatcher(call: GuestCall, explains: boolean): void {
  ({ read, written } = call.watch === undefined ? BLIND : watcher);
  watcher.start(call, explains);
}

const View = Proxy;

/** `object?.[key]` must keep its short circuit, so it becomes `view(object)?.[key]`. */
export function view(object: Record<PropertyKey, unknown>): unknown {
  if (typeof object !== "string") return object;
  return new View({}, withoutPrototype({ get: (_: object, key: unknown) => read(object, key) }));
}
