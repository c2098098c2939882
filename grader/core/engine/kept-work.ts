import type { Course, Exercise } from "../course/course.ts";
import { keptWithBuild } from "../support/keyed-file.ts";
import { fingerprintsOf } from "./fingerprint.ts";

/** Work that depends on the course and on no answer. It is done once, and kept beside the build. */
export class KeptWork {
  readonly #course: Course;
  readonly #known = new Map<string, unknown>();
  #fingerprints: Map<string, string> | undefined;

  constructor(course: Course) {
    this.#course = course;
  }

  of<Value>({ id }: Exercise, kind: string, make: () => Value): Value {
    const key = (this.#fingerprints ??= fingerprintsOf(this.#course)).get(id)!;
    // A few slots let several courses share one installed grader, and still bound the disk used.
    const name = `${id}.${key[0]}.${kind}`;
    if (!this.#known.has(name)) this.#known.set(name, keptWithBuild(name, key, make));
    return this.#known.get(name) as Value;
  }
}
