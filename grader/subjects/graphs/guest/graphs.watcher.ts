// Logs the numbers and arcs that an answer stores, with the identity of what it stores them in, and
// its looks at the input. Which of those containers matter is worked out from the result.
import { beforeMethod } from "../../../core/sandbox/guest/intercept.ts";
import {
  meter,
  nextMoment,
  outcome,
  uncurry,
  withoutPrototype,
} from "../../../core/sandbox/guest/state.ts";
import { addWatcher } from "../../../core/sandbox/guest/watcher.ts";

type Container = Record<PropertyKey, unknown>;

const MAX_EVENTS = 4000;

const { defineProperty, getOwnPropertyDescriptor, keys } = Object;
const { isArray } = Array;
const { stringify } = JSON;
const View = Proxy;
const lookUp = uncurry(WeakMap.prototype.get);
const record = uncurry(WeakMap.prototype.set);

const targets = new WeakMap<object, number>();
const filledOnLine = new WeakMap<object, number>();
let targetCount = 0;
let isWatching = false;
let seesBuiltIns = false;
let room = 0;

const isObject = (value: unknown): value is Container =>
  typeof value === "object" && value !== null;

/** Runs no getter of the answer's. */
const fieldOf = (object: object, key: string): unknown =>
  getOwnPropertyDescriptor(object, key)?.value;

function log(list: "writes" | "reads", entry: string): void {
  if (room-- > 0)
    outcome.log[list] = `${outcome.log[list] ?? ""}${nextMoment()} ${meter.line} ${entry}\n`;
  else outcome.log.isCut = 1;
}

function spell(value: unknown): string {
  if (typeof value === "number") return `${value}`;
  if (!isObject(value)) return "";
  const from = fieldOf(value, "from");
  const to = fieldOf(value, "to");
  return typeof from === "number" && typeof to === "number" ? `${from}>${to}` : "";
}

function noteWrite(target: unknown, key: unknown, value: unknown): void {
  if (!isWatching || !isObject(target)) return;
  const sharedOnLine = lookUp(filledOnLine, target) as number | undefined;
  if (sharedOnLine) outcome.log.sharedOnLine = sharedOnLine;
  const spelt = spell(value);
  const index = typeof key === "string" || typeof key === "number" ? +key : NaN;
  if (!spelt || (key !== null && !(index >= 0))) return;
  if (!lookUp(targets, target)) record(targets, target, ++targetCount);
  log("writes", `${lookUp(targets, target)} ${key === null ? "end" : index} ${spelt}`);
}

/** Only once a graph is watched, since other subjects share these built-ins. */
function watchBuiltIns(): void {
  seesBuiltIns = true;
  const noteItems = (self: unknown, items: unknown[]) => {
    for (let index = 0; index < items.length; index++) noteWrite(self, null, items[index]);
  };
  beforeMethod(Array.prototype, "push", noteItems);
  beforeMethod(Array.prototype, "unshift", noteItems);
  beforeMethod(Set.prototype, "add", noteItems);
  beforeMethod(Map.prototype, "set", (self, args) => noteWrite(self, args[0], args[1]));
  beforeMethod(Array.prototype, "fill", (self, args) => {
    if (isWatching && isObject(args[0]) && isArray(self) && self.length > 1)
      record(filledOnLine, args[0], meter.line);
  });
}

function watchField(owner: Container, key: string | number, index: number): void {
  let value = owner[key];
  defineProperty(
    owner,
    key,
    withoutPrototype({
      get: () => (isWatching && log("reads", `${index}`), value),
      set: (next: unknown) => void (value = next),
    }),
  );
}

const WRITES = withoutPrototype<ProxyHandler<{ object: Container }>>({
  get: ({ object }, key) => object[key],
  set({ object }, key, value) {
    object[key] = value;
    noteWrite(object, key, value);
    return true;
  },
});

function noteReturned(result: Container): void {
  const fields = isArray(result) ? [] : keys(result);
  let returned = `"":${lookUp(targets, result) ?? 0}`;
  for (let index = 0; index < fields.length; index++)
    returned += `,${stringify(fields[index])}:${lookUp(targets, fieldOf(result, fields[index]!) as object) ?? 0}`;
  outcome.log.returned = `{${returned}}`;
}

addWatcher("graphs", {
  start({ watch, args }) {
    if (watch === undefined) return;
    if (!seesBuiltIns) watchBuiltIns();
    const items = (watch === "arcs" ? (args[0] as Container).arcs : args[0]) as Container &
      Container[];
    for (let index = 0; index < items.length; index++) {
      if (watch === "arcs") watchField(items[index]!, "weight", index);
      else watchField(items, index, index);
    }
    room = MAX_EVENTS;
    isWatching = true;
  },
  stop(_, result) {
    const wasWatching = isWatching;
    isWatching = false;
    if (wasWatching && isObject(result)) noteReturned(result);
  },
  lookAway(print) {
    const wasWatching = isWatching;
    isWatching = false;
    try {
      print((value) => value);
    } finally {
      isWatching = wasWatching;
    }
  },
  written: (object) => (isWatching && isObject(object) ? new View({ object }, WRITES) : object),
});
