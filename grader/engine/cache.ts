import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../support/files.ts";
import type { Graded } from "./lane.ts";

const KEPT_MILLISECONDS = 14 * 24 * 3_600_000;

/** Grades on disk, under keys that cover everything a grade depends on. */
export class GradeCache {
  readonly #folder: string;
  #isPruned = false;

  constructor(folder: string) {
    this.#folder = folder;
  }

  get(key: string): Graded | undefined {
    try {
      const entry = JSON.parse(readFileSync(this.#path(key), "utf8")) as Graded & { key: string };
      return entry.key === key ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: string, graded: Graded): void {
    // Only these depend on the clock, so only these might differ on a quieter machine.
    if (
      graded.verdict.observations.some(({ cause }) => cause === "time" || cause === "too-complex")
    )
      return;
    try {
      writeAtomically(this.#path(key), JSON.stringify({ key, ...graded }));
      if (!this.#isPruned) this.#prune();
    } catch {
      // A read-only workspace is graded all the same, only afresh each time.
    }
  }

  /** Every save adds an entry, so old ones have to go. */
  #prune(): void {
    this.#isPruned = true;
    for (const name of readdirSync(this.#folder)) {
      const path = join(this.#folder, name);
      if (Date.now() - statSync(path).mtimeMs > KEPT_MILLISECONDS) rmSync(path);
    }
  }

  #path(key: string): string {
    return join(this.#folder, `${key}.json`);
  }
}
