// A file that only saves work: it holds a value, and a key that covers all that the value depends on.
import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { writeTogether } from "./files.ts";
import { besideBuild } from "./installation.ts";

/** It may hold solutions and hidden inputs, in a folder that is less private than their course. */
const OWNER_ONLY = 0o600;

/** A file that is missing, damaged or under another key gives nothing. */
export function readKeyed<Value>(path: string, key: string): Value | undefined {
  try {
    const entry = deserialize(readFileSync(path)) as { key: string; value: Value };
    return entry.key === key ? entry.value : undefined;
  } catch {
    return undefined;
  }
}

export function writeKeyed(path: string, key: string, value: unknown): void {
  try {
    writeTogether([[path, serialize({ key, value })]], OWNER_ONLY);
  } catch {
    // Where nothing can be written, the work is simply done again.
  }
}

/** For work that depends on no answer, and so is kept beside the build, as its bytecode is. */
export function keptWithBuild<Value>(name: string, key: string, make: () => Value): Value {
  const path = besideBuild(name);
  const kept = readKeyed<Value>(path, key);
  if (kept !== undefined) return kept;
  const value = make();
  writeKeyed(path, key, value);
  return value;
}
