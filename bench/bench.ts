// Times each command against V, a bare `vitest run` of one trivial test, taken between the runs so
// that a machine whose speed drifts affects both alike.
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { casesFor } from "./cases.ts";
import { median, npmRun, startNode, type Measurement } from "./measure.ts";
import { bareProject, solvedCourse } from "./workspace.ts";

const RUNS = 11;

const program = new Command("npm run bench --")
  .argument("[word...]", "run only the cases whose titles hold one of these")
  .option("--students <count>", "the size of the class", Number, 100)
  .parse();
const isWanted = (title: string) =>
  program.args.length === 0 || program.args.some((word) => title.includes(word));

const [course, bare] = [solvedCourse(), bareProject()];
const measureV = async () =>
  (await startNode(bare, [join("node_modules", "vitest", "vitest.mjs"), "run"]).finished).seconds;

/** Each run with the V just before it. A long case runs once, half way through the takings of V. */
async function runsBesideV(measure: () => Promise<Measurement>, runsOnce = false) {
  const units: number[] = [];
  const runs: Measurement[] = [];
  for (let run = 0; run < RUNS; run++) {
    units.push(await measureV());
    if (!runsOnce || run === RUNS >> 1) runs.push(await measure());
  }
  return runs.map((run, at) => ({ ...run, unit: runsOnce ? median(units) : units[at]! }));
}

// The first run builds the grader, and fills the cache for the case in which nothing has changed.
await npmRun(course.root, "grade").finished;
await measureV();

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
console.log(
  "| case | seconds | V | ratio | target | peak MiB |\n| --- | ---: | ---: | ---: | ---: | ---: |",
);
for (const { title, target, runsOnce, measure } of casesFor(program.opts().students as number)) {
  if (!isWanted(title)) continue;
  const runs = await runsBesideV(() => measure(course), runsOnce);
  const seconds = median(runs.map((run) => run.seconds));
  const ratio = median(runs.map((run) => run.seconds / run.unit));
  const times = [seconds, median(runs.map(({ unit }) => unit)), ratio].map((n) => n.toFixed(2));
  const verdict = `${target}${ratio > target ? ", missed" : ""}`;
  const peak = Math.round(Math.max(...runs.map(({ mebibytes }) => mebibytes)));
  console.log(`| ${[title, ...times, verdict, peak].join(" | ")} |`);
}
