// Grades in the forms that Canvas and Moodle import. They hold only students whom the LMS will know.
import { renderCsv, type Cell } from "../csv.ts";
import type { ClassReport, Row } from "../model.ts";
import { matchRoster, type Unmatched } from "./match.ts";
import { cellReader, columnIn, nameReader, pointsIn, type Roster } from "./roster.ts";

export interface ImportForms {
  files: { "gradebook-canvas.csv"?: string; "gradebook-moodle.csv"?: string };
  unmatched: Unmatched[];
}

type Matched = ReadonlyMap<string[], Row>;

/** No other column, since Canvas would offer each as a new assignment. */
const canvasForm = (title: string, maxScore: number, rows: Cell[][]) =>
  renderCsv([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
    ["Points Possible", "", "", "", "", maxScore],
    ...rows,
  ]);

function canvasFromRoster(roster: Roster, matched: Matched, title: string, maxScore: number) {
  const cell = cellReader(roster);
  // An export heads each assignment "Title (id)", which is surer than the title alone.
  const bare = (text: string) =>
    text
      .normalize("NFKC")
      .replace(/ \(\d+\)$/, "")
      .toLowerCase();
  const heading = roster.header.find((each) => bare(each) === title.toLowerCase()) ?? title;
  const rows = [...matched].map(([row, { score }]) => [
    ...(["name", "id", "studentId", "login", "section"] as const).map((column) =>
      cell(row, column),
    ),
    score,
  ]);
  return canvasForm(heading, maxScore, rows);
}

/** Canvas's download names each user's id, so it needs no roster. */
function canvasFromDownload({ students, maxScore }: ClassReport, title: string): ImportForms {
  const isKnown = ({ lms, id }: Row) => lms === "canvas" && id !== undefined;
  if (!students.some(isKnown)) return { files: {}, unmatched: [] };
  const rows = students.filter(isKnown).map(({ name, id, score }) => [name, id, "", "", "", score]);
  return {
    files: { "gradebook-canvas.csv": canvasForm(title, maxScore, rows) },
    unmatched: students
      .filter((student) => !isKnown(student))
      .map(({ name }) => ({ name, reason: "no-id" })),
  };
}

/** Moodle takes a worksheet's grade as it stands, so it is scaled to the assignment's maximum. */
function filledWorksheet(roster: Roster, matched: Matched): string {
  const [cell, gradeAt] = [cellReader(roster), columnIn(roster.header, "grade")];
  const rows = [...matched].map(([row, { score, maxScore }]) => {
    const written = cell(row, "maxGrade");
    const maximum = written ? pointsIn(written) : maxScore;
    const grade = String(Math.round((score / maxScore) * maximum * 100) / 100);
    const localised = written.includes(",") ? grade.replace(".", ",") : grade;
    return roster.header.map((_, at) => (at === gradeAt ? localised : row[at]));
  });
  return renderCsv([roster.header, ...rows]);
}

/** Ids are copied from the roster letter for letter, since one unknown user aborts Moodle's import. */
function moodleFromList(roster: Roster, matched: Matched, title: string): string {
  const [cell, nameOf] = [cellReader(roster), nameReader(roster)];
  const ids = (["email", "login", "studentId"] as const).filter(
    (column) => columnIn(roster.header, column) >= 0,
  );
  const headings = { email: "Email address", login: "Username", studentId: "ID number" };
  return renderCsv([
    ["Full name", ...ids.map((column) => headings[column]), title],
    ...[...matched].map(([row, { name, score }]) => [
      nameOf(row) || name,
      ...ids.map((column) => cell(row, column)),
      score,
    ]),
  ]);
}

export function importForms(
  report: ClassReport,
  roster: Roster | undefined,
  title: string,
): ImportForms {
  const download = canvasFromDownload(report, title);
  if (!roster) return download;
  const { matched, unmatched } = matchRoster(report.students, roster);
  if (roster.kind === "canvas")
    return {
      files: { "gradebook-canvas.csv": canvasFromRoster(roster, matched, title, report.maxScore) },
      unmatched,
    };
  const moodle =
    roster.kind === "worksheet"
      ? filledWorksheet(roster, matched)
      : moodleFromList(roster, matched, title);
  return { files: { ...download.files, "gradebook-moodle.csv": moodle }, unmatched };
}
