// The text is an ordinary string, so an answer behaves just as it does in Node. The price is that
// it is recognised by value; rules/collision.ts tells when another string merely equals it.
import { LOOKUP_TAG, NOWHERE, PATTERN_TAG, type GuestCall } from "../protocol.ts";
import { meter, outcome, uncurry, withoutPrototype } from "./state.ts";

const MAX_EVENTS = 60_000;
const NOTHING = Symbol("nothing watched");
const { stringify } = JSON;
const includes = uncurry(String.prototype.includes);
const join = uncurry(Int32Array.prototype.join);
const BoxedString = String;
const Log = Int32Array;

const memory = new ArrayBuffer(MAX_EVENTS * 3 * Log.BYTES_PER_ELEMENT);
const log = new Log(memory);
let logged = 0;

export const watched = withoutPrototype({
  /** What the answer was given as its text. */
  subject: NOTHING as unknown,
  text: "",
  length: Infinity,
  pattern: "",
  explains: false,
  tableDepth: 0,
});

/** The tables built so far, by the name of their function. */
const tables = withoutPrototype<Record<string, unknown>>({});

export function startWatching({ watch, explains, args, methods }: GuestCall): void {
  logged = 0;
  watched.subject = watch ? watch.text : NOTHING;
  watched.text = watch ? watch.text : "";
  watched.length = watch ? watch.text.length : Infinity;
  watched.pattern = watch ? watch.pattern : "";
  watched.explains = explains && watch !== null;
  watched.tableDepth = 0;
  // Only identity tells a text from an equal pattern. Such a run is drawn, but never judged.
  if (watch && watch.pattern === watch.text) {
    watched.subject = new BoxedString(watch.text);
    if (methods?.[0]) methods[0].args[0] = watched.subject;
    else args[1] = watched.subject;
  }
}

export function stopWatching(maxEvents = MAX_EVENTS): void {
  const length = logged < maxEvents * 3 ? logged : maxEvents * 3;
  if (length > 0) outcome.trace = join(new Log(memory, 0, length));
  watched.subject = NOTHING;
}

function record(index: number, tag: number): void {
  if (logged === MAX_EVENTS * 3) return;
  log[logged++] = (index | 0) === index ? index : NOWHERE;
  log[logged++] = meter.line;
  log[logged++] = tag;
}

export function noteMisuse(kind: "searched" | "copied" | "tabulated", name: string): void {
  outcome[kind] ||= `${meter.line} ${name}`;
}

/** Is this a longer string with the whole text inside, such as `text + "$"`? */
export const holdsText = (value: unknown): boolean =>
  typeof value === "string" && value.length > watched.length && includes(value, watched.text);

export const isPartOfPattern = (value: string): boolean => includes(watched.pattern, value);

export function noteTable(name: string, table: unknown): void {
  tables[name] = table;
}

export function noteLookup(table: unknown, key: unknown, value: unknown): void {
  if (!watched.explains || watched.tableDepth > 0 || logged === MAX_EVENTS * 3) return;
  if (typeof key !== "number" && typeof key !== "string") return;
  for (const name in tables) {
    if (tables[name] !== table) continue;
    const entry = typeof value === "number" ? stringify(value) : "null";
    outcome.lookups += `["${name}",${stringify(key)},${entry}]\n`;
    record(0, LOOKUP_TAG);
  }
}

/** One character of a string is being read. */
export function noteCharacter(string: unknown, index: number): void {
  if (string === watched.subject) {
    record(index, meter.movedOnLine);
    meter.movedOnLine = 0;
  } else if (string === watched.pattern) {
    if (watched.explains && watched.tableDepth === 0) record(index, PATTERN_TAG);
  } else if (holdsText(string)) {
    noteMisuse("copied", "+");
  }
}

/** What `object[key]` becomes. */
export function read(object: Record<PropertyKey, unknown>, key: unknown): unknown {
  if (typeof object === "string" || object === watched.subject) {
    // An object's conversion is the answer's own code, which must run once only.
    if (typeof key === "object") key = `${key}`;
    if (typeof key === "number") noteCharacter(object, key);
    else if (typeof key === "string" && key === `${+key}`) noteCharacter(object, +key);
    return object[key as PropertyKey];
  }
  const value = object[key as PropertyKey];
  if (watched.explains) noteLookup(object, key, value);
  return value;
}

const View = Proxy;

/** `object?.[key]` must keep its short circuit, so it becomes `view(object)?.[key]`. */
export function view(object: Record<PropertyKey, unknown>): unknown {
  if (typeof object !== "string") return object;
  return new View({}, withoutPrototype({ get: (_: object, key: unknown) => read(object, key) }));
}
