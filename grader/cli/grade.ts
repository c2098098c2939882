import { join } from "node:path";
import { findCourseRoot } from "../course/course-files.ts";
import { selectExercises, type Course } from "../course/course.ts";
import { loadCourse } from "../course/load-course.ts";
import { gradeSubmission } from "../engine/grade-submission.ts";
import { Grader } from "../engine/grader.ts";
import { removeReportFiles, renderJson, writeReportFiles } from "../report/report-files.ts";
import { Templates } from "../report/templates.ts";
import { renderTerminal } from "../report/terminal.ts";
import { readWorkspace } from "../submission/folder.ts";
import { shownPath, userPath } from "./paths.ts";

export interface GradeOptions {
  submission?: string;
  json?: boolean;
  out?: string;
  cache: boolean;
  minScore?: number;
}

async function readAnswers(course: Course, path: string | undefined) {
  if (path === undefined) return readWorkspace(course);
  return (await import("../submission/read-submission.ts")).readSubmission(course, path);
}

/** Runners obey `##[` anywhere in a line. Spelt this way, it still parses to the same value. */
const defuseJson = (json: string) => json.replaceAll("##[", "##\\u005b");

export async function grade(ids: string[], options: GradeOptions): Promise<number> {
  const root = findCourseRoot(process.cwd());
  const folder = options.out === undefined ? join(root, "reports") : userPath(options.out);
  // However this run ends, an earlier run's report must not pass for its own.
  removeReportFiles(folder);

  const course = loadCourse(root);
  const exercises = selectExercises(course, ids);
  const path = options.submission === undefined ? undefined : userPath(options.submission);
  const submission = await readAnswers(course, path);
  const templates = new Templates(root);
  const grader = new Grader(course, { usesCache: options.cache });
  const report = await gradeSubmission(grader, exercises, submission, templates);

  const output = options.json
    ? defuseJson(renderJson(report))
    : renderTerminal(report, templates, {
        folder: shownPath(folder),
        isWorkspace: path === undefined,
        isWholeCourse: ids.length === 0,
      });
  writeReportFiles(report, templates, folder);
  process.stdout.write(output);
  if (process.env.GITHUB_ACTIONS === "true") {
    const { reportToGitHub } = await import("./github-actions.ts");
    reportToGitHub(report, templates, path ?? root, options.json ? process.stderr : process.stdout);
  }

  const { minScore = 0 } = options;
  if (report.score * 100 >= minScore * report.maxScore - 1e-9) return 0;
  if (!options.json) process.stderr.write(`The score is below the minimum of ${minScore}%.\n`);
  return 1;
}
