import { answerPath } from "../course/course.ts";
import type { Answer } from "./answer.ts";

const DEBRIS = new Set(["node_modules", "__macosx", "solutions"]);

/** Folders that never hold a student's answer. `solutions` does not, even in a full clone. */
export const isDebris = (folder: string) =>
  folder.startsWith(".") || DEBRIS.has(folder.toLowerCase());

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
