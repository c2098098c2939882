// Hands the answer a proxy for the array, which sees each access however it is spelt.
import { encode } from "../../../core/sandbox/codec.ts";
import { meter, outcome, withoutPrototype } from "../../../core/sandbox/guest/state.ts";
import { addWatcher } from "../../../core/sandbox/guest/watcher.ts";
import { boxItems, logUses } from "./comparisons.ts";

const MAX_ACCESSES = 20_000;
/** A write or a length further past the end is left out, since replaying it could take any time. */
const MAX_GROWTH = 1000;

const Watching = Proxy;
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, set } = Reflect;
const { stringify } = JSON;

let isWatching = false;
let log = "";
let room = 0;
let limit = 0;
let boxed: unknown[] | undefined;

function note(access: string): void {
  if (room-- > 0) log += `${access}\n`;
}

function unseen(action: () => void): void {
  const wasWatching = isWatching;
  const { isAnswering } = meter;
  isWatching = meter.isAnswering = false;
  try {
    action();
  } finally {
    isWatching = wasWatching;
    meter.isAnswering = isAnswering;
  }
}

/** Negative for a key that is no position. */
const positionOf = (key: string) => (`${+key >>> 0}` === key ? +key : -1);

function noteRead(items: unknown[], key: string | symbol): void {
  if (!isWatching || typeof key !== "string") return;
  const index = positionOf(key);
  if (index >= 0 && index < items.length) note(`["read",${index},${meter.line}]`);
  else if (`${+key}` === key) outcome.log.outside ??= `${meter.line} ${key}`;
}

function noteWrite(items: unknown[], key: string | symbol, value: unknown): void {
  if (!isWatching || typeof key !== "string") return;
  const { line } = meter;
  if (key === "length" && typeof value === "number" && value !== items.length) {
    if (value >>> 0 === value && value < limit) note(`["resize",${value},${line}]`);
    return;
  }
  const index = positionOf(key);
  if (index < 0 || index >= limit || items[index] === value) return;
  unseen(() => note(`["write",${index},${line},${stringify(encode(value, 100))}]`));
}

const HANDLER = withoutPrototype<ProxyHandler<unknown[]>>({
  get(items, key) {
    noteRead(items, key);
    return items[key as never];
  },
  getOwnPropertyDescriptor(items, key) {
    noteRead(items, key);
    return getOwnPropertyDescriptor(items, key);
  },
  set(items, key, value) {
    noteWrite(items, key, value);
    return set(items, key, value);
  },
  defineProperty(items, key, descriptor) {
    if ("value" in descriptor) noteWrite(items, key, descriptor.value);
    return defineProperty(items, key, descriptor);
  },
  deleteProperty(items, key) {
    noteWrite(items, key, undefined);
    return deleteProperty(items, key);
  },
});

addWatcher("arrays", {
  start({ args, watch }) {
    if (watch === undefined) return;
    const { position, seesComparisons } = watch as { position: number; seesComparisons?: true };
    const items = args[position] as unknown[];
    boxed = seesComparisons && items;
    if (boxed) boxItems(boxed, () => isWatching);
    args[position] = new Watching(items, HANDLER);
    limit = items.length + MAX_GROWTH;
    log = "";
    room = MAX_ACCESSES;
    isWatching = true;
  },

  stop(_, result) {
    if (!isWatching) return;
    isWatching = false;
    outcome.log.accesses = log;
    if (room < 0) outcome.log.isCut = 1;
    if (boxed) logUses(result, boxed);
  },

  lookAway: (print) => unseen(() => print((value) => value)),
});
