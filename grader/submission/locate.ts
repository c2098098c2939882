import { answerPath } from "../course/course.ts";
import type { Answer } from "./answer.ts";
import type { Entry, File, Folder, Link } from "./tree.ts";

const DEBRIS = new Set(["node_modules", "__macosx", "thumbs.db", "desktop.ini"]);
const MAX_DEPTH = 100;

const isDebris = (name: string) => name.startsWith(".") || DEBRIS.has(name.toLowerCase());

/** Within a submission this is the course's own folder, as in a full clone, and holds no answer. */
export const isSolutions = ({ kind, name }: Entry) =>
  kind === "folder" && name.toLowerCase() === "solutions";

/** What a folder holds, debris aside, in the same order on every machine. */
export const contentsOf = (folder: Folder) =>
  folder
    .list()
    .filter(({ name }) => !isDebris(name))
    .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));

export interface Located {
  path: string;
  entry: File | Link;
}

/** Every file below a folder that could be the student's own. */
export function* walk(folder: Folder, prefix = "", depth = 0): Generator<Located> {
  for (const entry of contentsOf(folder)) {
    // Unzipping a Windows archive elsewhere can leave its backslashes in the names.
    const path = prefix + entry.name.replaceAll("\\", "/");
    if (entry.kind !== "folder") yield { path, entry };
    else if (depth < MAX_DEPTH && !isSolutions(entry)) yield* walk(entry, `${path}/`, depth + 1);
  }
}

/** The exercise that a file is named after, in any letter case. */
export function exerciseNamedBy(path: string, ids: readonly string[]): string | undefined {
  const id = /([^/]+)\.ts$/.exec(path.slice(-256).toLowerCase())?.[1];
  return id !== undefined && ids.includes(id) ? id : undefined;
}

/** The paths that could equally be the answer to `id`. Letter case only counts to break a tie. */
export function candidatesFor(id: string, paths: readonly string[]): string[] {
  for (const ending of [`/${answerPath(id)}`, `/${id}.ts`]) {
    const found = paths.filter((path) => `/${path.toLowerCase()}`.endsWith(ending));
    const exact = found.filter((path) => `/${path}`.endsWith(ending));
    if (found.length > 0) return exact.length > 0 ? exact : found;
  }
  return [];
}

export function refuseIfAmbiguous([first, second]: readonly string[]): Answer | undefined {
  if (first === undefined || second === undefined) return undefined;
  return { path: first, refusal: { rule: "file", cause: "ambiguous", facts: { first, second } } };
}
