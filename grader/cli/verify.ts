import { existsSync } from "node:fs";
import { join } from "node:path";
import { SingleBar } from "cli-progress";
import { updateCopies } from "../authoring/checks/answer-copy.ts";
import { surveyFullCourse } from "../authoring/survey.ts";
import { verifyCourse } from "../authoring/verify.ts";
import { findCourseRoot } from "../course/course-files.ts";
import { findExercise, taskPath } from "../course/course.ts";
import { Grader } from "../engine/grader.ts";
import { visible, visibleLine } from "../report/escape.ts";
import { Templates } from "../report/templates.ts";
import { renderForTerminal } from "../report/terminal.ts";

export interface VerifyFlags {
  mutate?: boolean;
  update?: boolean;
  cache: boolean;
}

export async function verify(ids: string[], flags: VerifyFlags): Promise<number> {
  const root = findCourseRoot(process.cwd());
  const { course, problems } = surveyFullCourse(root);
  // An exercise that failed to load is no mistyped id: its problems say what is wrong.
  for (const id of ids)
    if (!existsSync(join(root, taskPath(id))) || problems.length === 0) findExercise(course, id);
  const named = course.exercises.filter(({ id }) => ids.length === 0 || ids.includes(id));
  const updated = flags.update ? updateCopies(named, course) : [];

  // It draws on standard error, and only if that is a terminal.
  const bar = new SingleBar({
    format: "verifying {bar} {value}/{total}",
    barCompleteChar: "━",
    barIncompleteChar: "─",
    clearOnComplete: true,
    linewrap: true,
  });
  const templates = new Templates(root);
  bar.start(named.length, 0);
  const result = await verifyCourse(
    new Grader(course, { usesCache: flags.cache }),
    templates,
    problems,
    {
      ids: ids.length > 0 ? ids : undefined,
      mutates: flags.mutate,
      onProgress(done, total) {
        bar.setTotal(total);
        bar.update(done);
      },
    },
  ).finally(() => bar.stop());

  process.stdout.write(
    renderForTerminal(templates, "authoring/verify", {
      ...result,
      updated: updated.map(visibleLine),
      worked: result.worked.join(", "),
      ungraded: result.ungraded.join(", "),
      problems: result.problems.map(({ file, line, cause, remedy }) => ({
        place: visibleLine(line ? `${file}:${line}` : file),
        cause: visibleLine(cause),
        remedy: visible(remedy),
      })),
    }),
  );
  return result.problems.length > 0 ? 1 : 0;
}
