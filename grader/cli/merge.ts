import { joinShards, readShards } from "../class/shards.ts";
import { findCourseRoot } from "../course/course-files.ts";
import { Templates } from "../report/templates.ts";
import { gradebookOptions, openOutput, publishResults, type ResultFlags } from "./class-results.ts";
import { userPath } from "./paths.ts";

export function merge(typed: string[], flags: ResultFlags): number {
  const templates = new Templates(findCourseRoot(process.cwd()));
  const paths = typed.map(userPath);
  const shards = readShards(paths);
  const [{ manifest }] = shards;
  const { roster = manifest.roster, assignment = manifest.assignment } = gradebookOptions(flags);
  const output = openOutput(flags, paths);
  publishResults(joinShards(shards, output), { roster, assignment }, templates, output);
  return 0;
}
