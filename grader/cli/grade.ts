import { join } from "node:path";
import { selectExercises } from "../course/course.ts";
import { gradeSubmission } from "../engine/grade-submission.ts";
import { Grader } from "../engine/grader.ts";
import { renderJson, writeReportFiles } from "../report/report-files.ts";
import { Templates } from "../report/templates.ts";
import { renderTerminal } from "../report/terminal.ts";
import { readFolder, readWorkspace } from "../submission/folder.ts";
import { currentCourse, shownPath, userPath } from "./paths.ts";

export interface GradeOptions {
  submission?: string;
  json?: boolean;
  out?: string;
  cache: boolean;
  minScore?: number;
}

export async function grade(ids: string[], options: GradeOptions): Promise<number> {
  const course = currentCourse();
  const exercises = selectExercises(course, ids);
  const submission =
    options.submission === undefined
      ? readWorkspace(course)
      : readFolder(course, userPath(options.submission));
  const templates = new Templates(course.root);
  const grader = new Grader(course, { usesCache: options.cache });
  const report = await gradeSubmission(grader, exercises, submission, templates);

  const folder = options.out === undefined ? join(course.root, "reports") : userPath(options.out);
  const output = options.json
    ? renderJson(report)
    : renderTerminal(report, templates, {
        folder: shownPath(folder),
        isWorkspace: options.submission === undefined,
        isWholeCourse: ids.length === 0,
      });
  writeReportFiles(report, templates, folder);
  process.stdout.write(output);

  const { minScore = 0 } = options;
  if (report.score * 100 >= minScore * report.maxScore - 1e-9) return 0;
  if (!options.json) process.stderr.write(`The score is below the minimum of ${minScore}%.\n`);
  return 1;
}
