// Gradescope's results.json.
import type { Report } from "../model/report.ts";
import { visible } from "./escape.ts";
import { explainExercise } from "./plain.ts";
import type { Templates } from "./templates.ts";

/** The default format would read a student's text as HTML. */
const AS_TEXT = { output_format: "text", test_output_format: "text", test_name_format: "text" };

const renderResults = (results: object) =>
  `${JSON.stringify({ ...results, ...AS_TEXT, visibility: "visible" }, undefined, 2)}\n`;

export function renderGradescope(report: Report, templates: Templates): string {
  return renderResults({
    score: report.score,
    output: templates.phrase("ci/gradescope", "graded", report),
    tests: report.exercises.map((exercise, index) => ({
      number: String(index + 1),
      name: templates.phrase("ci/gradescope", "test", exercise),
      score: exercise.score,
      max_score: exercise.maxScore,
      status: exercise.status === "passed" ? "passed" : "failed",
      output: explainExercise(exercise, report, templates),
    })),
  });
}

/** For an archive that cannot be read, which is the student's to put right. */
export const renderRefused = (reason: string, templates: Templates) =>
  renderResults({
    score: 0,
    output: `${templates.phrase("ci/gradescope", "refused")}\n${visible(reason)}`,
  });

/** What stands if the grader fails. It has no score at all, since a zero would blame the student. */
export function renderUngraded(templates: Templates): string {
  const output = templates.phrase("ci/gradescope", "ungraded");
  const name = templates.phrase("ci/gradescope", "ungraded-test");
  return renderResults({ output, tests: [{ name, status: "failed", output }] });
}
