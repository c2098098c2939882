// Times each command against V, a bare `vitest run` of one trivial test, taken between the runs so
// that a machine whose speed drifts affects both alike.
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { casesFor } from "./cases.ts";
import { medianOf, npmRun, startNode, type Measurement } from "./measure.ts";
import { bareProject, solvedCourse } from "./workspace.ts";

const RUNS = 5;

const program = new Command("npm run bench --")
  .argument("[word...]", "run only the cases whose titles hold one of these")
  .option("--students <count>", "the size of the class", Number, 100)
  .parse();
const isWanted = (title: string) =>
  program.args.length === 0 || program.args.some((word) => title.includes(word));

const [course, bare] = [solvedCourse(), bareProject()];
const measureV = () =>
  startNode(bare, [join("node_modules", "vitest", "vitest.mjs"), "run"]).finished;

// The first run builds the grader, and fills the cache for the case in which nothing has changed.
await npmRun(course.root, "grade").finished;
await measureV();

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
console.log(
  "| case | seconds | V | ratio | target | peak MiB |\n| --- | ---: | ---: | ---: | ---: | ---: |",
);
for (const { title, target, runsOnce, measure } of casesFor(program.opts().students as number)) {
  if (!isWanted(title)) continue;
  const units: Measurement[] = [];
  const runs: Measurement[] = [];
  for (let run = 0; run < RUNS; run++) {
    units.push(await measureV());
    if (!runsOnce || run === RUNS >> 1) runs.push(await measure(course));
  }
  const [unit, { seconds, mebibytes }] = [medianOf(units).seconds, medianOf(runs)];
  const verdict = seconds / unit > target ? ", missed" : "";
  const times = [seconds, unit, seconds / unit].map((value) => value.toFixed(2));
  console.log(`| ${[title, ...times, target + verdict, Math.round(mebibytes)].join(" | ")} |`);
}
