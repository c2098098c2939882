import type { Entry, Folder } from "../../submission/tree.ts";
import type { Student } from "../model.ts";

/** A student and what they handed in. */
export interface Entrant {
  student: Student;
  work: Folder;
}

/** The students that one LMS's naming accounts for, and the entries that it does not. */
export interface Claim {
  entrants: Entrant[];
  rest: Entry[];
}

/** Sorts entries into those whose names `parse` understands and the rest. */
export function parseNames<Parsed>(entries: Entry[], parse: (entry: Entry) => Parsed | undefined) {
  const parsed = entries.map(parse);
  return {
    uploads: parsed.filter((each) => each !== undefined),
    rest: entries.filter((_, index) => parsed[index] === undefined),
  };
}
