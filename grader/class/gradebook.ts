import type { Templates } from "../report/templates.ts";
import { renderCsv } from "./csv.ts";
import { groupBy } from "./group-by.ts";
import type { ClassReport, ExerciseResult, Row } from "./model.ts";
import { errorsOf, percentOf } from "./statistics.ts";

const causeOf = (result: ExerciseResult) => errorsOf(result)[0]?.rule ?? result.status;

/** Why a row is short of full marks, in a few words. */
function noteOn({ problem, exercises }: Row): string {
  const short = exercises.filter(({ status }) => status !== "passed");
  const notes = [...groupBy(short, causeOf)].map(
    ([cause, results]) => `${cause} (${results.map(({ id }) => id).join(", ")})`,
  );
  return problem ?? notes.join(", ");
}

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
