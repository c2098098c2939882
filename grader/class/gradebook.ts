import type { Templates } from "../report/templates.ts";
import { renderCsv } from "./csv.ts";
import type { ClassReport, ExerciseResult, Row } from "./model.ts";
import { errorsOf, percentOf } from "./statistics.ts";

const causeOf = (result: ExerciseResult) => errorsOf(result)[0]?.rule ?? result.status;

/** Why a row is short of full marks, in a few words. */
const noteOn = ({ problem, exercises }: Row) =>
  problem ??
  exercises
    .filter(({ status }) => status !== "passed")
    .map((result) => `${result.id}: ${causeOf(result)}`)
    .join(", ");

export function renderGradebook(
  { exercises, students }: ClassReport,
  templates: Templates,
): string {
  const say = (which: string) => templates.phrase("class/gradebook", which);
  const yes = say("yes");
  return renderCsv([
    [
      ...["name", "id", "email"].map(say),
      ...exercises.map(({ id }) => id),
      ...["score", "max-score", "percent", "late", "notes", "folder"].map(say),
    ],
    ...students.map((row) => [
      row.name,
      row.id,
      row.email,
      ...row.exercises.map(({ score }) => score),
      row.score,
      row.maxScore,
      percentOf(row.score, row.maxScore),
      row.late ? yes : "",
      noteOn(row),
      `students/${row.folder}`,
    ]),
  ]);
}
