import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import type { ClassReport } from "../grader/commands/class/model.ts";
import { answerPath, type Course } from "../grader/core/course/course.ts";
import type { Report } from "../grader/core/model/report.ts";
import { checkClass, CORE_EXERCISES, generateClass } from "./generate-class.ts";
import { median, npmRun, startNode, type Measurement } from "./measure.ts";

/** The costliest single answer: it imports two tables, and meets every rule. */
const ONE_EXERCISE = "hybrid";
const SAVES = 7;
/** Nobody saves twice in less, and the loop uses the lull to get ready. */
const BETWEEN_SAVES_MS = 1000;

export interface Case {
  title: string;
  /** In multiples of V. */
  target: number;
  /** A case that averages over many answers by itself is not repeated. */
  runsOnce?: boolean;
  measure(course: Course): Promise<Measurement>;
}

const readJson = <Shape>(...path: string[]) =>
  JSON.parse(readFileSync(join(...path), "utf8")) as Shape;

const grading =
  (...args: string[]) =>
  async ({ root }: Course) => {
    const measurement = await npmRun(root, "grade", ...args).finished;
    const { score, maxScore } = readJson<Report>(root, "reports", "report.json");
    if (score !== maxScore) throw new Error(`The solutions scored ${score} of ${maxScore}.`);
    return measurement;
  };

async function watching({ root }: Course): Promise<Measurement> {
  const { child, finished } = startNode(root, [join("bin", "bm-course.js"), "watch"]);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function feedback() {
    for (let line; !(line = await lines.next()).done;) {
      if (line.value.startsWith("Watching for changes")) return;
    }
    throw new Error("watch ended early.");
  }

  await feedback();
  const saves = [];
  while (saves.length < SAVES) {
    await pause(BETWEEN_SAVES_MS);
    const saved = performance.now();
    appendFileSync(join(root, answerPath(ONE_EXERCISE)), `// Saved at ${saved}.\n`);
    await feedback();
    saves.push((performance.now() - saved) / 1000);
  }
  child.kill("SIGINT");
  return { ...(await finished), seconds: median(saves) };
}

const gradingClass = (students: number) => async (course: Course) => {
  const [input, output] = [join(course.root, "class"), join(course.root, "results")];
  for (const folder of [input, output]) rmSync(folder, { recursive: true, force: true });
  const expected = await generateClass(course, input, { students, seed: 1, distinct: true });
  const flags = ["--out", output, "--no-cache", "--exercises", CORE_EXERCISES.join()];
  const { seconds, mebibytes } = await npmRun(course.root, "grade:class", input, ...flags).finished;

  const differences = checkClass(readJson<ClassReport>(output, "class.json"), expected);
  if (differences.length > 0) throw new Error(`Rows are wrong:\n${differences.join("\n")}`);
  return { seconds: seconds / students, mebibytes };
};

export const casesFor = (students: number): Case[] => [
  { title: "one exercise, --no-cache", target: 2, measure: grading(ONE_EXERCISE, "--no-cache") },
  {
    title: "the core eight, --no-cache",
    target: 3,
    measure: grading(...CORE_EXERCISES, "--no-cache"),
  },
  { title: "the whole course, --no-cache", target: 6, measure: grading("--no-cache") },
  { title: "nothing changed", target: 0.6, measure: grading() },
  {
    title: "nothing changed, --submission",
    target: 0.6,
    measure: grading("--submission", "exercises"),
  },
  { title: "watch, save to feedback", target: 0.5, runsOnce: true, measure: watching },
  {
    title: `a class of ${students}, per student`,
    target: 0.5,
    runsOnce: true,
    measure: gradingClass(students),
  },
];
