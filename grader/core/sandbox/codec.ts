// JSON, extended with what plain JSON loses. It runs on both sides of the sandbox's wall.

/** A value that cannot cross the wall, such as a function or a promise. */
export class Opaque {
  readonly description: string;

  constructor(description: string) {
    this.description = description;
  }
}

const MAX_ITEMS = 200_000;
const MAX_DEPTH = 24;
const { stringify, parse } = JSON;
const { isFinite } = Number;
const { getOwnPropertyDescriptor, getOwnPropertyNames, getPrototypeOf } = Object;

const tagged = (tag: string, content: string) => `{"$":"${tag}","v":${content}}`;
const opaque = (description: string) => tagged("opaque", stringify(description));

/** The getters, own or inherited, that `Object.entries` passes over. */
function unlistedGetters(instance: object): string[] {
  const listed = Object.keys(instance);
  const isPlain = getPrototypeOf(instance) === Object.prototype;
  if (isPlain && listed.length === getOwnPropertyNames(instance).length) return [];
  const getters: string[] = [];
  const met = new Set(listed);
  let owner: object | null = instance;
  for (; owner && owner !== Object.prototype; owner = getPrototypeOf(owner) as object | null) {
    for (const key of getOwnPropertyNames(owner)) {
      const get = getOwnPropertyDescriptor(owner, key)?.get;
      if (get && !met.has(key) && !`${get}`.includes("[native code]")) getters.push(key);
      met.add(key);
    }
  }
  return getters;
}

/** A getter that throws is left out, since nobody may ever ask for it. */
function entryOf(instance: object, key: string): [string, unknown][] {
  try {
    return [[key, Reflect.get(instance, key)]];
  } catch {
    return [];
  }
}

/** Typed arrays become plain ones, holes `undefined` and -0 zero: none of these is a difference. */
export function encode(root: unknown, maxItems = MAX_ITEMS, runsGetters = false): string {
  let room = maxItems;
  // A getter may make another instance of its own class, and so on for ever.
  const kindsBeingRead: unknown[] = [];

  function fields(value: object, depth: number): string {
    const own = list(Object.entries(value), depth);
    const kind: unknown = getPrototypeOf(value);
    const getters = runsGetters && !kindsBeingRead.includes(kind) ? unlistedGetters(value) : [];
    if (getters.length === 0) return tagged("object", own);
    kindsBeingRead.push(kind);
    const gotten = list(
      getters.flatMap((key) => entryOf(value, key)),
      depth,
    );
    kindsBeingRead.pop();
    return tagged("instance", `[${own},${gotten}]`);
  }

  function list(items: ArrayLike<unknown>, depth: number): string {
    if ((room -= items.length) < 0) return opaque(`a list of ${items.length} items`);
    const array = Array.isArray(items) ? items : Array.from(items);
    if (array.findIndex(isNotPlainNumber) === -1) return `[${array.join()}]`;
    const { length } = array;
    let text = "";
    for (let at = 0; at < length; at++) text += (at > 0 ? "," : "") + write(array[at], depth + 1);
    return `[${text}]`;
  }

  function object(value: object, depth: number): string {
    if (depth > MAX_DEPTH) return opaque("a deeply nested value");
    if (Array.isArray(value)) return list(value, depth);
    if (ArrayBuffer.isView(value) && "length" in value) return list(value as Uint8Array, depth);
    if (value instanceof Map) return tagged("map", list([...value], depth));
    if (value instanceof Set) return tagged("set", list([...value], depth));
    if (value instanceof Promise) return opaque("a promise");
    if (value instanceof Error) return opaque(String(value).slice(0, 500));
    return fields(value, depth);
  }

  function write(value: unknown, depth: number): string {
    switch (typeof value) {
      case "number":
        return isFinite(value) ? `${value}` : tagged("number", `"${value}"`);
      case "string":
        return (room -= value.length) < 0
          ? opaque(`a string of ${value.length} characters`)
          : stringify(value);
      case "boolean":
        return `${value}`;
      case "undefined":
        return tagged("undefined", "0");
      case "object":
        return value === null ? "null" : object(value, depth);
      default:
        return opaque(`a ${typeof value}`);
    }
  }

  return write(root, 0);
}

const isNotPlainNumber = (item: unknown) => !isFinite(item);

type Entries = [string, unknown][];

/** As on the instance, what getters give is not listed, unless there is nothing else to compare. */
function reviveInstance([own, gotten]: unknown[]): unknown {
  if (!Array.isArray(own) || !Array.isArray(gotten)) return new Opaque("a very large object");
  const fields = Object.fromEntries(own as Entries);
  for (const [key, value] of gotten as Entries)
    Object.defineProperty(fields, key, { value, enumerable: own.length === 0, writable: true });
  return fields;
}

function revive(node: unknown): unknown {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map(revive);
  const { $: tag, v } = node as { $: string; v: unknown };
  const content = revive(v);
  if (content instanceof Opaque) return content;
  if (tag === "undefined") return undefined;
  if (tag === "number") return Number(content);
  if (tag === "object") return Object.fromEntries(content as Entries);
  if (tag === "instance") return reviveInstance(content as unknown[]);
  if (tag === "map") return new Map(content as [unknown, unknown][]);
  if (tag === "set") return new Set(content as unknown[]);
  return new Opaque(String(content));
}

export function decode(text: string): unknown {
  try {
    const parsed: unknown = parse(text);
    return text.includes('{"$":') ? revive(parsed) : parsed;
  } catch {
    // The value was cut short, or the answer replaced the built-ins that `encode` relies on.
    return new Opaque("a value that cannot be read");
  }
}
