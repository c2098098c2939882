import type { Subject } from "../subject.ts";
import { CourseError, type Problem } from "../support/errors.ts";
import { hashOf } from "../support/hash.ts";
import { keptWithBuild } from "../support/keyed-file.ts";
import { suggest } from "../support/suggest.ts";
import { readCourseFiles } from "./course-files.ts";
import { SETTINGS_FILE, taskPath, type Course, type Lesson } from "./course.ts";
import { checkOthersNames, checkOwnNames, checkRuleNames } from "./cross-check.ts";
import { readPage } from "./front-matter.ts";
import { lessonAt } from "./lesson-names.ts";
import { readExercise, type ExercisePage } from "./read-exercise.ts";
import { lessonSchema } from "./schema.ts";
import { DEFAULT_SETTINGS, readSettings } from "./settings.ts";
import { applySkip } from "./skip.ts";

const TASK_FILE = /^exercises\/([^/]+)\/README\.md$/;

interface Survey {
  course: Course;
  problems: Problem[];
}

/** Reads as much of a course as is sound, and lists every problem with the rest. */
export function surveyCourse(root: string, subjects: readonly Subject[]): Survey {
  const unread: Problem[] = [];
  const source = { root, ...readCourseFiles(root, unread) };
  const { course, problems } = keptWithBuild("course", hashOf(source, unread), () => {
    const survey = parseCourse({ ...source, subjects }, unread);
    // Subjects are code, which no file can hold.
    return { ...survey, course: { ...survey.course, subjects: [] } };
  });
  return { course: { ...course, subjects }, problems };
}

function parseCourse(
  source: Pick<Course, "root" | "files" | "hasSolutions" | "subjects">,
  unread: Problem[],
): Survey {
  const { files, subjects } = source;
  const problems = [...unread];
  const attempt = <Result>(read: () => Result): Result | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof CourseError)) throw error;
      problems.push(...error.problems);
      return undefined;
    }
  };

  const settings = attempt(() => readSettings(files[SETTINGS_FILE]));
  const { title, language, marks } = settings?.data ?? DEFAULT_SETTINGS;
  const ids = Object.keys(files).flatMap((file) => TASK_FILE.exec(file)?.[1] ?? []);
  const lessons: Lesson[] = [];
  const pages: ExercisePage[] = [];
  const setBy = new Map<string, string>();

  for (const { file, number } of lessonFiles(files, problems)) {
    const page = attempt(() => readPage(file, files[file] ?? "", lessonSchema));
    if (!page) continue;
    const { exercises: exerciseIds, ...headings } = page.data;
    const lesson = { number, file, ...headings, exerciseIds, body: page.body };
    lessons.push(lesson);
    exerciseIds.forEach((id, index) => {
      const report = (cause: string, remedy: string) =>
        problems.push(page.problemAt(["exercises", index], cause, remedy));
      if (setBy.has(id)) {
        report(`"${id}" is already set by ${setBy.get(id)}.`, "List each exercise once.");
      } else if (!ids.includes(id)) {
        report(`there is no exercise "${id}": ${taskPath(id)} is missing.`, suggest(id, ids));
      } else {
        setBy.set(id, file);
        const exercisePage = attempt(() => readExercise(id, lesson, { files, subjects }));
        if (exercisePage) pages.push(exercisePage);
      }
    });
  }

  const exercises = pages.map((page) => page.exercise);
  // While a file is unreadable, names that it would have defined would be blamed wrongly.
  const isWhole = problems.length === 0;
  problems.push(
    ...pages.flatMap((page) => checkOwnNames(page, { files, subjects })),
    ...checkRuleNames({ files, subjects }),
  );
  if (isWhole) {
    problems.push(...pages.flatMap((page) => checkOthersNames(page, exercises)));
    for (const id of ids.filter((candidate) => !setBy.has(candidate))) {
      const remedy = `Add ${id} to "exercises:" in the front matter of one.`;
      problems.push({ file: taskPath(id), cause: "no lesson sets this exercise.", remedy });
    }
  }
  const skipped = { lessons: [], exercises: [] };
  const whole = { ...source, title, language, marks, lessons, exercises, skipped };
  if (!settings) return { course: whole, problems };
  const { course, faults } = applySkip(whole, settings);
  return { course, problems: isWhole ? [...problems, ...faults] : problems };
}

function lessonFiles(files: Record<string, string>, problems: Problem[]) {
  const found: { file: string; number: number }[] = [];
  for (const file of Object.keys(files)) {
    if (!file.startsWith("lessons/") || file === "lessons/README.md") continue;
    const number = lessonAt(file)?.number;
    const twin = found.find((lesson) => lesson.number === number);
    if (number === undefined) {
      problems.push({ file, cause: "its name has no number.", remedy: "Name it NN-<slug>.md." });
      continue;
    }
    if (twin)
      problems.push({ file, cause: `${twin.file} has the same number.`, remedy: "Renumber one." });
    found.push({ file, number });
  }
  return found.toSorted((a, b) => a.number - b.number);
}
