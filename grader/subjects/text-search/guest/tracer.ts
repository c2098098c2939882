// The text is an ordinary string, so an answer behaves just as it does in Node. The price is that
// it is recognised by value; rules/collision.ts tells when another string merely equals it.
import { meter, outcome, uncurry, withoutPrototype } from "../../../core/sandbox/guest/state.ts";
import type { GuestCall } from "../../../core/sandbox/protocol.ts";
import type { Call } from "../model.ts";
import { KINDS, LINE, LOOKUP, MOVE, NOWHERE, PATTERN, TEXT } from "./log.ts";

const CAPACITY = 100_000;
/** Enough of an endless run to see where it goes wrong. */
const KEPT_ON_FAILURE = 1500;
/** Each makes a long string longer, which an endless run would spend all its time on. */
const MAX_LOOKUPS = 5000;
const NOTHING = Symbol("nothing watched");
const { stringify } = JSON;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const includes = uncurry(String.prototype.includes);
const join = uncurry(Int32Array.prototype.join);
const BoxedString = String;
const Log = Int32Array;

const memory = new ArrayBuffer(CAPACITY * Log.BYTES_PER_ELEMENT);
const log = new Log(memory);
let logged = 0;
let loggedLine = 0;
let lookups = 0;

export const watched = withoutPrototype({
  /** What the answer was given as its text. */
  subject: NOTHING as unknown,
  text: "",
  length: Infinity,
  pattern: "",
  explains: false,
  masksMissing: false,
});

/** The tables built so far, by the name of their function. */
const tables = withoutPrototype<Record<string, unknown>>({});

export function startWatching({ watch, args, methods }: GuestCall, explains: boolean): void {
  logged = loggedLine = lookups = 0;
  watched.explains = explains && watch !== undefined;
  if (!watch) return;
  const { pattern, text, masksMissing } = withoutPrototype(watch as NonNullable<Call["watch"]>);
  watched.masksMissing = masksMissing === true;
  // Only identity tells a text from an equal pattern. Such a run is drawn, but never judged.
  watched.subject = pattern === text ? new BoxedString(text) : text;
  watched.text = text;
  watched.length = text.length;
  watched.pattern = pattern;
  // Passing these very strings lets each later comparison with them succeed on the pointer alone.
  const textArgs = methods ? methods[0]!.args : args;
  if (textArgs[textArgs.length - 1] === text) textArgs[textArgs.length - 1] = watched.subject;
  if (args[0] === pattern) args[0] = pattern;
}

export function stopWatching(hasFailed: boolean): void {
  const maxLength = hasFailed ? KEPT_ON_FAILURE : CAPACITY;
  if (!hasFailed && watched.subject !== NOTHING) outcome.log.exitLine = meter.exitLine;
  if (logged > 0)
    outcome.log.trace = join(new Log(memory, 0, logged < maxLength ? logged : maxLength));
  watched.subject = NOTHING;
  watched.length = Infinity;
  watched.pattern = "";
}

/** Writes past the end of a typed array are dropped, so a full log needs no test. */
function record(kind: number, operand: number): void {
  if (meter.line !== loggedLine) log[logged++] = (loggedLine = meter.line) * KINDS + LINE;
  log[logged++] = operand * KINDS + kind;
}

export function noteMisuse(kind: "searched" | "copied" | "tabulated", name: string): void {
  outcome.log[kind] ||= `${meter.line} ${name}`;
}

/** Is this a longer string with the whole text inside, such as `text + "$"`? */
export const holdsText = (value: unknown): boolean =>
  typeof value === "string" && value.length > watched.length && includes(value, watched.text);

export const isPartOfPattern = (value: string): boolean => includes(watched.pattern, value);

export function noteTable(name: string, table: unknown): void {
  tables[name] = table;
}

function nameOf(table: unknown): string {
  for (const name in tables) if (tables[name] === table) return name;
  return "";
}

/** Passes any test for a missing entry, and notes which look-up it was once it is used as a number. */
const maskFor = (lookup: number) => ({
  valueOf() {
    outcome.log.usedMissing ??= lookup;
    return NaN;
  },
  toString: () => "undefined",
});

/** Logs a look-up in a table, or a fruitless one anywhere. Returns what the answer is to get. */
export function noteLookup(table: unknown, key: unknown, value: unknown): unknown {
  if (!watched.explains || meter.tableDepth > 0 || logged >= CAPACITY) return value;
  if (typeof key !== "number" && typeof key !== "string" && key !== undefined) return value;
  const name = nameOf(table);
  const isMissing = value === undefined;
  if ((!name && !isMissing) || lookups === MAX_LOOKUPS) return value;
  const entry = typeof value === "number" ? stringify(value) : "null";
  // JSON has no NaN, Infinity or undefined, and as a key each is its name anyway.
  const shown = typeof key === "string" || key! - key! === 0 ? key : `${key}`;
  const fields = `${stringify(shown)},${entry},${isMissing},${isArray(table) || isView(table)}`;
  outcome.log.lookups = `${outcome.log.lookups ?? ""}["${name}",${fields}]\n`;
  record(LOOKUP, 0);
  lookups++;
  return isMissing && watched.masksMissing ? maskFor(lookups - 1) : value;
}

const positionOf = (index: number) =>
  (index | 0) === index && index > NOWHERE && index < -NOWHERE ? index : NOWHERE;

/** One character of a string is being read. */
export function noteCharacter(string: unknown, index: number): void {
  if (string === watched.subject) {
    if (meter.movedOnLine !== 0) log[logged++] = meter.movedOnLine * KINDS + MOVE;
    meter.movedOnLine = 0;
    record(TEXT, positionOf(index));
  } else if (string === watched.pattern) {
    if (watched.explains && meter.tableDepth === 0) record(PATTERN, positionOf(index));
  } else if (holdsText(string)) {
    noteMisuse("copied", "+");
  }
}

/** What `object[key]` becomes. */
export function read(object: Record<PropertyKey, unknown>, key: unknown): unknown {
  if (typeof object === "string" || object === watched.subject) {
    if (typeof key === "number") {
      if (watched.explains || (object as unknown) !== watched.pattern) noteCharacter(object, key);
      return object[key];
    }
    // An object's conversion is the answer's own code, which must run once only.
    const name = typeof key === "symbol" ? key : `${key}`;
    if (typeof name === "string" && name === `${+name}`) noteCharacter(object, +name);
    return object[name];
  }
  const value = object[key as PropertyKey];
  return watched.explains ? noteLookup(object, key, value) : value;
}
