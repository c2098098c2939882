// Translates calls for the guest, and its outcomes back.
import { decode, encode } from "./codec.ts";
import { ANSWER_MODULE } from "./protocol.ts";
import type {
  Call,
  ExportCall,
  Failure,
  GuestCall,
  GuestOutcome,
  Use,
  Outcome,
  Program,
} from "./protocol.ts";

const SHORT_INPUT = 64;

/** Roughly how large an input is: its characters and items, or a number's own value. */
function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value === "number") return Math.abs(value) || 1;
  if (typeof value !== "object" || value === null) return 1;
  return Object.values(value).reduce((sum: number, item) => sum + sizeOf(item), 0);
}

function isPlainJson(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return value !== undefined;
  if (value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)) return false;
  return Object.values(value ?? {}).every(isPlainJson);
}

export function toGuestCall(call: Call, budgets: Program["maxSteps"]): GuestCall | string {
  const input = [call.args, call.methods ?? null];
  const maxSteps = call.maxSteps ?? budgets[sizeOf(input) <= SHORT_INPUT ? "short" : "long"];
  return isPlainJson(input) ? { ...call, maxSteps } : encode({ ...call, maxSteps }, Infinity);
}

export const linesOf = (text: string | undefined) => (text ? text.trimEnd().split("\n") : []);

/** The guest writes one as its line, a space and its name. */
export function toUse(text: string | undefined): Use | undefined {
  if (!text) return undefined;
  const [line, name = ""] = text.split(" ");
  return { name, line: Number(line) };
}

function toExportCall(text: string): ExportCall {
  type Written = [number, number, string, string, number, string, string | null];
  const [moment, line, name, method, instance, given, returned] = JSON.parse(text) as Written;
  const args = decode(given);
  return {
    moment,
    line,
    name,
    method: method || undefined,
    instance: instance || undefined,
    args: Array.isArray(args) ? args : [args],
    returned: returned === null ? undefined : { value: decode(returned) },
  };
}

/** The imported function that the answer's innermost frame of a QuickJS stack has called. */
function importedIn(stack = ""): string | undefined {
  const frames = Array.from(stack.matchAll(/^ +at (.*) \((.*?)(?::\d+)*\)$/gm));
  const own = frames.findIndex(([, , module]) => module === ANSWER_MODULE);
  return frames
    .slice(0, Math.max(0, own))
    .findLast(([, , module]) => module !== "native" && !module!.startsWith("bm:"))?.[1];
}

function toFailure({
  limit,
  error,
  missingMethod,
  line,
  loopLine,
}: GuestOutcome): Failure | undefined {
  if (limit) return { kind: "limit", limit, line: loopLine || line || undefined };
  if (missingMethod) return { kind: "no-method", method: missingMethod };
  return error ? { kind: "threw", message: error, line: line || undefined } : undefined;
}

/** `format` puts the arguments of one `console` call into words. */
export function toOutcome(raw: GuestOutcome, format: (values: unknown) => string): Outcome {
  const failure = toFailure(raw);
  const tableCalls = linesOf(raw.tableCalls).flatMap((text) => toUse(text) ?? []);
  return {
    value: failure || raw.value === undefined ? undefined : decode(raw.value),
    args: raw.args === undefined ? undefined : (decode(raw.args) as unknown[]),
    failure,
    forbidden: toUse(raw.forbidden),
    steps: raw.steps ?? 0,
    setUpSteps: raw.setUpSteps,
    tableSteps: raw.tableSteps ?? 0,
    builds: raw.builds ?? 0,
    tableCalls: Object.fromEntries(tableCalls.map(({ name, line }) => [name, line])),
    exportCalls: linesOf(raw.exportCalls).map(toExportCall),
    stoppedAt:
      raw.limit === "steps"
        ? { name: raw.stoppedIn ?? "", line: raw.line ?? 0, imported: importedIn(raw.stack) }
        : undefined,
    log: raw.log,
    printed: linesOf(raw.printed)
      .map((line) => `${format(decode(JSON.parse(line) as string))}\n`)
      .join(""),
  };
}

export const failedOutcome = (failure: Failure): Outcome => ({
  failure,
  steps: 0,
  tableSteps: 0,
  builds: 0,
  tableCalls: {},
  exportCalls: [],
  log: {},
  printed: "",
});
