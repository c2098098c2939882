// How often `hint --where` names the line of a slip, in the student edition, and how long it takes.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Command } from "commander";
import { mutantsOf } from "../grader/commands/authoring/mutation/mutants.ts";
import {
  answerPath,
  baselinePath,
  findExercise,
  type Exercise,
} from "../grader/core/course/course.ts";
import { loadCourse } from "../grader/commands/course.ts";
import { runVisibleSuites } from "../grader/commands/student/where/locate.ts";
import { searchForRepair } from "../grader/commands/student/where/search.ts";
import { Workbench } from "../grader/commands/student/where/workbench.ts";
import { ownAnswersFor } from "../grader/core/engine/grader.ts";
import { readWorkspace } from "../grader/core/submission/folder.ts";
import { SuiteRunner } from "../grader/core/suites/suite-runner.ts";
import { References } from "../grader/core/engine/references.ts";
import { packageRoot } from "../grader/core/support/installation.ts";
import { seededRandom } from "../grader/core/support/random.ts";
import { slipsOf } from "../tests/support/slips.ts";
import { median } from "./measure.ts";
import { bareProject, solvedCourse } from "./workspace.ts";
import { WRITTEN_SLIPS } from "./written-slips.ts";

interface Slip {
  id: string;
  line: number;
  source: string;
}

const program = new Command("npm run bench -- where")
  .argument("[kind...]", "written, mutants or tokens (default: all)")
  .option("--count <slips>", "how many of each kind", Number, 40)
  .option("--seed <number>", "which slips are drawn", Number, 1)
  .option("--time-every <slips>", "how often the command itself is timed", Number, 8)
  .parse();
const { count, seed, timeEvery } = program.opts<Record<"count" | "seed" | "timeEvery", number>>();
const [course, bare] = [solvedCourse(), bareProject()];

function rightAnswersTo({ id, solution }: Exercise): string[] {
  const folder = join(packageRoot(), "solutions", id, "samples", "right");
  const names = existsSync(folder) ? readdirSync(folder).toSorted() : [];
  return [solution!, ...names.map((name) => readFileSync(join(folder, name), "utf8"))];
}

/** An exercise, then a right answer to it, then a slip in that, each at random. */
function* drawn(slipsIn: (source: string) => Omit<Slip, "id">[]): Generator<Slip> {
  const random = seededRandom(seed);
  const oneOf = <Item>(items: Item[]) => items[random.integer(0, items.length - 1)]!;
  for (;;) {
    const exercise = oneOf(course.exercises);
    const slips = slipsIn(oneOf(rightAnswersTo(exercise)));
    if (slips.length > 0) yield { ...oneOf(slips), id: exercise.id };
  }
}

const written = WRITTEN_SLIPS.map(([id, right, wrong]): Slip => {
  const solution = findExercise(course, id).solution!;
  if (!solution.includes(right)) throw new Error(`The solution to ${id} no longer holds: ${right}`);
  const line = solution.slice(0, solution.indexOf(right)).split("\n").length;
  return { id, line, source: solution.replace(right, wrong) };
});

const RECORD_CPU = `process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  if (require("node:worker_threads").isMainThread)
    require("node:fs").appendFileSync(__dirname + "/cpu", (user + system) / 1e6 + " ");
});`;

function timed(folder: string, args: string[]) {
  const [probe, record] = [join(folder, "record-cpu.cjs"), join(folder, "cpu")];
  writeFileSync(probe, RECORD_CPU);
  writeFileSync(record, "");
  const env = { ...process.env, NO_COLOR: "1", NODE_OPTIONS: `--require ${JSON.stringify(probe)}` };
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`"${args.join(" ")}" ended with ${status}:\n${stderr}`);
  const cpu = readFileSync(record, "utf8")
    .split(" ")
    .reduce((sum, each) => sum + Number(each), 0);
  return { stdout, cpu, seconds: (performance.now() - started) / 1000 };
}

function ask({ id, source }: Slip) {
  const file = join(course.root, answerPath(id));
  const solved = readFileSync(file);
  writeFileSync(file, source);
  const run = timed(course.root, [
    join(packageRoot(), "bin", "bm-course.js"),
    "hint",
    id,
    "--where",
  ]);
  writeFileSync(file, solved);
  return run;
}

const references = new References(course);
for (const exercise of course.exercises) {
  const baseline = references.recordPublicBaseline(exercise);
  writeFileSync(join(course.root, baselinePath(exercise.id)), baseline);
}
references.close();
rmSync(join(course.root, "solutions"), { recursive: true });

// The search is the same in this process as in the command, which is started only to be timed.
const edition = loadCourse(course.root);
const [bench, suites] = [new Workbench(edition), new SuiteRunner(edition, false)];
const search = ({ id, source }: Slip) =>
  searchForRepair(
    bench,
    { id, source, ownAnswers: ownAnswersFor(edition, source, readWorkspace(edition)) },
    async (suitesOf, variant) => {
      // Vitest gives up on a worker that it starts while the search is blocking this thread.
      await setImmediate();
      return runVisibleSuites(suites, findExercise(edition, suitesOf), variant);
    },
  );

async function measure(kind: string, slips: Iterable<Slip>): Promise<string> {
  const tally = { right: 0, other: 0, none: 0 };
  const runs = [];
  const units = [];
  let searched = 0;
  for (const slip of slips) {
    const found = await search(slip);
    // A change that fails no public check is no slip.
    if (found.outcome === "passes") continue;
    const verdict = !("line" in found) ? "none" : found.line === slip.line ? "right" : "other";
    tally[verdict]++;
    const text = slip.source.split("\n")[slip.line - 1]!.trim();
    console.error(`${verdict} ${slip.id}:${slip.line} ${JSON.stringify(found)} ${text}`);
    if (++searched % timeEvery === 0) {
      runs.push(ask(slip));
      units.push(timed(bare, [join("node_modules", "vitest", "vitest.mjs"), "run"]));
    }
    if (searched === count) break;
  }
  const [cpu, unitCpu] = [runs, units].map((all) => median(all.map((run) => run.cpu)));
  const [seconds, unit] = [runs, units].map((all) => median(all.map((run) => run.seconds)));
  const times = [cpu!, unitCpu!, cpu! / unitCpu!, seconds! / unit!];
  const shown = times.map((value) => (runs.length > 0 ? value.toFixed(1) : ""));
  return `| ${[kind, searched, ...Object.values(tally), ...shown].join(" | ")} |`;
}

console.log(
  "| slips | count | right line | other line | no line | CPU seconds | of V | CPU ratio | clock ratio |",
);
console.log(`| --- |${" ---: |".repeat(8)}`);
const kinds = { written, mutants: drawn(mutantsOf), tokens: drawn(slipsOf) };
for (const [kind, slips] of Object.entries(kinds))
  if (program.args.length === 0 || program.args.includes(kind))
    console.log(await measure(kind, slips));
await suites.close();
