import { FINDING_RULES, MISTAKES } from "../model/finding.ts";
import { CourseError, type Problem } from "../support/errors.ts";
import { suggest } from "../support/suggest.ts";
import {
  answerPath,
  ownerOf,
  probesPath,
  solutionPath,
  stubPath,
  taskPath,
  type Exercise,
  type Lesson,
} from "./course.ts";
import { readPage, type Page } from "./front-matter.ts";
import { exerciseSchema } from "./schema.ts";

export interface ExercisePage {
  exercise: Exercise;
  problemAt: Page<unknown>["problemAt"];
}

const HINT = /<details>\s*<summary>.*?<\/summary>(.*?)<\/details>/gs;
const EXPORT = /^export (?:function|class|const) ([\w$]+)/gm;

const firstGroups = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), ([, group = ""]) => group.trim());

function searchOf(path: string): Exercise["search"] {
  const [name = path, method] = path.split(".");
  return { name, method };
}

export function readExercise(
  id: string,
  lesson: Lesson,
  files: Record<string, string>,
): ExercisePage {
  const { data, body, problemAt } = readPage(
    taskPath(id),
    files[taskPath(id)] ?? "",
    exerciseSchema,
  );
  const stub = files[stubPath(id)];
  if (stub === undefined) {
    throw new CourseError({
      file: stubPath(id),
      cause: "the untouched copy of the stub is missing.",
      remedy: `Restore it, or copy the unsolved ${answerPath(id)} there.`,
    });
  }
  const [task = "", hints = ""] = body.split(/^## Hints\s*$/m);
  const suitesIn = (folder: string) =>
    Object.keys(files).filter(
      (file) => file.startsWith(`${folder}/${id}/`) && file.endsWith(".test.ts"),
    );
  const exercise: Exercise = {
    ...data,
    id,
    title: data.title ?? id,
    search: data.search === undefined ? undefined : searchOf(data.search),
    lesson: { number: lesson.number, title: lesson.title, file: lesson.file },
    task: task.trim(),
    hints: firstGroups(hints, HINT),
    stub,
    exports: [...new Set(firstGroups(stub, EXPORT))],
    visibleSuites: suitesIn("exercises"),
    hiddenSuites: suitesIn("solutions"),
    solution: files[solutionPath(id)],
    probes: files[probesPath(id)],
  };
  return { exercise, problemAt };
}

/** Checks that every name in an exercise's front matter refers to something. */
export function crossCheck({ exercise, problemAt }: ExercisePage, all: Exercise[]): Problem[] {
  const problems: Problem[] = [];
  const expectAmong = (
    path: PropertyKey[],
    name: string,
    known: readonly string[],
    kind: string,
  ) => {
    if (known.includes(name)) return;
    problems.push(problemAt(path, `"${name}" is not ${kind}.`, suggest(name, known)));
  };

  const ownExport = `an export of ${stubPath(exercise.id)}`;
  if (exercise.search) expectAmong(["search"], exercise.search.name, exercise.exports, ownExport);
  for (const name of Object.keys(exercise.tables)) {
    expectAmong(["tables", name], name, exercise.exports, ownExport);
  }
  for (const topic of Object.keys(exercise.see)) {
    expectAmong(
      ["see", topic],
      topic,
      ["default", ...FINDING_RULES, ...MISTAKES],
      "a rule or a mistake",
    );
  }
  exercise.noImport.forEach((id, index) => {
    expectAmong(
      ["noImport", index],
      id,
      all.map((other) => other.id),
      "an exercise",
    );
  });
  exercise.uses.forEach((name, index) => {
    expectAmong(
      ["uses", index],
      name,
      all.flatMap((other) => other.exports),
      "an export of any exercise",
    );
    const owner = ownerOf(all, exercise, name);
    if (owner && owner.probes === undefined) {
      const remedy = `Export one under "standIns" from ${probesPath(owner.id)}.`;
      problems.push(problemAt(["uses", index], `"${name}" has no stand-in.`, remedy));
    }
  });
  exercise.rules.forEach((rule, index) => {
    const lacks = (cause: string, remedy: string) =>
      problems.push(problemAt(["rules", index], `the rule "${rule}" ${cause}.`, remedy));
    if (rule === "uses-table") {
      if (exercise.uses.length === 0)
        lacks("has no table to look for", 'Name its function under "uses:".');
    } else if (rule === "cost") {
      if (!exercise.search && exercise.probes === undefined) {
        lacks("has nothing to measure", `Export "workloads" from ${probesPath(exercise.id)}.`);
      }
    } else if (!exercise.search) {
      lacks("has no search to watch", 'Name its export under "search:".');
    }
  });
  return problems;
}
