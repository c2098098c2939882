import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readAdjustments } from "../../grader/commands/class/adjustments/read-adjustments.ts";
import { renderClassFiles } from "../../grader/commands/class/class-files.ts";
import { latePolicy } from "../../grader/commands/class/lateness/policy.ts";
import { cells, classOf, rosterFile, rosterOf, row } from "./class-report.ts";
import { templates } from "./classes.ts";

const HEADER = "student,exercise,score,penalty,comment,owner\n";
const adjustmentsIn = (content, encoding) =>
  readAdjustments(rosterFile(content), "a.csv", encoding).adjustments;

async function results(rows, lines = "", { roster, earlier, ...late } = {}) {
  const options = {
    adjustments: adjustmentsIn(HEADER + lines),
    roster: roster && (await rosterOf(roster)),
    lateness: latePolicy(late),
    earlier: earlier && JSON.stringify(classOf(...earlier)),
  };
  const { report, files, notices } = await renderClassFiles(classOf(...rows), options, templates);
  const marks = report.students.map(({ score, review }) => (review ? "held" : score));
  return { marks, rows: report.students, files, notices };
}
const marksOf = async (...args) => (await results(...args)).marks;
const [ANA, BIA] = [row({ name: "Ana Reis", id: "7" }, 8), row({ name: "Bia" }, 5)];

describe("the file", () => {
  const TEXT = 'Week 1\r\n\r\nStudent;Penalty;Score;Comment\r\nJoão;12,5 %;7,50;"Não; ""é"""\r\n';

  test.each(["utf8", "utf16", "windows-1252"])("is read in %s, with decimal commas", (encoding) => {
    const penalty = { amount: 12.5, isPercent: true };
    expect(adjustmentsIn(iconv.encode(TEXT, encoding)).lines).toEqual([
      { number: 4, student: "João", score: 7.5, penalty, comment: 'Não; "é"' },
    ]);
  });

  test("in another code page needs its name", () => {
    const bytes = iconv.encode("student,comment\nИванов,Хорошо", "windows-1251");
    expect(() => adjustmentsIn(bytes)).toThrow("--encoding");
    expect(adjustmentsIn(bytes, "windows-1251").lines[0].comment).toBe("Хорошо");
  });

  test("may not have a misspelt heading", () => {
    expect(() => adjustmentsIn("student,penality\nAna,1")).toThrow('Did you mean "penalty"?');
  });

  test.each([
    ["Ana Ries,,1", 'line 2: "Ana Ries" fits nobody.\n  Did you mean "Ana Reis"?'],
    ["Wolfgang,,1", /fits nobody\.\n  Give a name, id or email as [^"]*$/],
    ["\nBia,onr,1", /line 3: "onr" is not among[^]*"one"/],
    ["Bia,,11", "more than the 10 points"],
    ["Bia,,,11", "more than the 10 points"],
    ["Bia,,-1", "not a score"],
    ["Bia,,1.000", "not a score"],
    ["Bia,,,-2", "not a penalty"],
    ["Bia,,,101%", "not a penalty"],
    ["Bia,,7,5,,,", "more cells"],
    [",,7", "names no student"],
    ["Ana Reis,,1\n7,,2", "line 3: line 2 gives the same work another score"],
    ["*,,accept", "cannot settle"],
    ["Bia,,,,,b@x.edu", "--roster"],
  ])("is refused with the line %j", async (lines, message) => {
    await expect(results([ANA, BIA], lines)).rejects.toThrow(message);
  });

  test("is told how Canvas spells a name", async () => {
    const rows = [row({ name: "reiseva" }), row({ name: "luzdavi" })];
    await expect(results(rows, "Davi Luz,,0")).rejects.toThrow('Did you mean "luzdavi"?');
  });
});

test.each([
  ["reis ana,one,9.5", [9.5, 5]],
  ["*,one,10\nBia,one,2", [10, 2]],
  ["*,,,10%\n7,,,1\n7,,,10%", [5.4, 4.5]],
  ["*,,,1\nBia,,,0", [7, 5]],
  ["*,,,1\nBia,,9", [7, 9]],
  ["Bia,,,50%\nBia,one,9,1", [8, 4]],
  ["*,one,10\nBia,one,accept", [10, 10]],
  ["*,one,,6", [2, 0]],
])("the lines %j give %j", async (lines, marks) => {
  expect(await marksOf([ANA, BIA], lines)).toEqual(marks);
});

test("comments stay text, beside the grader's own mark", async () => {
  const { rows, files } = await results([ANA], "7,,,2,=1+1 <b>");
  expect(rows[0]).toMatchObject({ score: 6, graderScore: 8 });
  expect(cells(files["gradebook.csv"])[1].slice(-3)).toEqual([
    "8",
    "2 points taken off by the instructor.",
    "'=1+1 <b>",
  ]);
  expect(files["index.html"]).toContain("1+1 &lt;b&gt;");
});

describe("a review", () => {
  const held = { ...BIA, review: [{ reason: "Two copies.", exercise: "one" }] };
  const failedOn = {
    ...held,
    score: 0,
    exercises: [{ ...BIA.exercises[0], score: 0, status: "ungraded" }],
  };

  test.each([
    ["*,one,10", "held", "held"],
    ["*,,10", "held", "held"],
    ["Bia,one,,,Seen", "held", "held"],
    ["Bia,,,1", "held", "held"],
    ["Bia,,accept", 5, "held"],
    ["Bia,one,accept", 5, "held"],
    ["Bia,one,0", 0, 0],
    ["Bia,,7", 7, 7],
  ])("after %j is %s, or %s if the grader failed", async (lines, ...marks) => {
    expect([...(await marksOf([held], lines)), ...(await marksOf([failedOn], lines))]).toEqual(
      marks,
    );
  });
});

describe("with a roster", () => {
  const roster =
    "Name,Email,Group\nAna Reis,a@x.edu,\nAna Reis,b@x.edu,\nEva,e@x.edu,G\nIvo,i@x.edu,G";
  const formOf = async (names, lines) => {
    const { files } = await results(
      names.map((name) => row({ name, lms: "moodle" }, 8)),
      lines,
      { roster },
    );
    return cells(files["gradebook-moodle.csv"])
      .slice(1)
      .map((line) => line.slice(1).join());
  };

  test.each([
    [["Ana Reis"], "Ana Reis,,9", []],
    [["Ana Reis"], "Ana Reis,,,,,b@x.edu\nb@x.edu,,,1", ["b@x.edu,7"]],
    [["Eva", "e@x.edu"], "students/Eva,,,,,nobody\nEva,,6", ["e@x.edu,6"]],
    [["G"], "G,,6\na@x.edu,one,3\nb@x.edu,,,0", ["e@x.edu,6", "i@x.edu,6", "a@x.edu,3"]],
  ])("%j and %j import as %j", async (names, lines, form) => {
    expect(await formOf(names, lines)).toEqual(form);
  });

  test("a namesake, or one member of a group, is not guessed at", async () => {
    await expect(formOf(["a@x.edu"], "Ana Reis,,1")).rejects.toThrow("fits 2 people");
    await expect(formOf(["G"], "Eva,,1")).rejects.toThrow("students/G");
  });
});

test("a regrade lists what differs, lowered first, and what moved under an override", async () => {
  const earlier = [ANA, BIA, row({ name: "Gone" }), row({ name: "Same" }), row({ name: "Set" }, 3)];
  const rows = [
    row({ name: "Ana R.", id: "7" }, 9),
    row({ name: "Bia" }, 4),
    row({ name: "New" }),
    earlier[3],
    row({ name: "Set" }, 6),
  ];
  const { files, notices } = await results(rows, "Set,one,3", { earlier });
  expect(cells(files["changes.csv"]).slice(1).map(String)).toEqual([
    "Bia,,,5,4,-1",
    "Bia,,one,5,4,-1",
    "Gone,,,10,,",
    "Ana R.,7,,8,9,1",
    "Ana R.,7,one,8,9,1",
    "New,,,,10,",
  ]);
  expect(notices.join()).toMatch(/Set in one has moved from 3 to 6.*still makes it 3/);
});

describe("lateness", () => {
  const late = { latePenalty: "10%", due: "2026-09-14T21:00-03:00" };
  const timed = (...times) => times.map((submitted, at) => row({ name: `S${at}`, submitted }));
  const canvas = [row({ name: "Ana", lms: "canvas", id: "1", late: true })];

  test.each([
    ["", undefined, 10],
    ["", "10%", 9],
    ["Ana,,,2", "10%", 7],
    ["Ana,,,,Seen\nAna,,accept", "3", 7],
    ["Ana,,,0", "10%", 10],
  ])("with %j and a penalty of %s gives %s", async (lines, latePenalty, mark) => {
    expect(await marksOf(canvas, lines, { latePenalty })).toEqual([mark]);
  });

  test("goes by an export's times, and holds one that it cannot read", async () => {
    const rows = timed(
      "2026-09-15 00:00:00.861687000 Z",
      "2026-09-14 17:00:01.0 -07:00",
      "2026-02-30-10-00-00",
      undefined,
    );
    expect(await marksOf(rows, "*,,,,Hi", late)).toEqual([10, 9, "held", "held"]);
    expect(await marksOf(rows, "S2,,,0\nS3,,,10%", late)).toEqual([10, 9, 10, 9]);
  });

  test("holds a time that a zone's clocks showed twice", async () => {
    const rows = timed("2026-11-01-00-59-00", "2026-11-01-01-10-00", "2026-11-01-02-00-00");
    const flags = { ...late, due: "2026-11-01T01:30-04:00", timeZone: "America/New_York" };
    expect(await marksOf(rows, "", flags)).toEqual([10, "held", 9]);
  });

  test.each([
    ["Submitted for grading - 2 hours late", "-", 9, 9],
    ["Enviado para avaliação - 1 dia atrasado", "-", 9, 9],
    ["Enviado para avaliação", "segunda-feira, 14 set. 2026, 21:51", 10, 9],
    ["Submitted for grading", "Monday, 14 September 2026, 9:01 PM", 10, 9],
    ["Submitted for grading", "Monday, 14 September 2026, 12:30 AM", 10, 10],
    ["Submitted for grading", "09/10/2026, 21:51", 10, "held"],
    [
      "Submitted - Extension granted until: 16 September 2026, 9:00 PM",
      "15 Sep 2026, 10:00",
      10,
      "held",
    ],
    ["Levert - 2 timer for sent", "-", "held", "held"],
  ])("reads a worksheet's %j and %j", async (status, time, ...marks) => {
    const roster = `Identifier,Full name,Status,Grade,Maximum Grade,Last modified (submission)\nParticipant 1,Ana,"${status}",,10.00,"${time}"`;
    const rows = [row({ name: "Ana", lms: "moodle", id: "1" })];
    expect([
      ...(await marksOf(rows, "", { roster, latePenalty: "10%" })),
      ...(await marksOf(rows, "", { roster, ...late, timeZone: "America/Sao_Paulo" })),
    ]).toEqual(marks);
  });

  test.each([
    [canvas, { due: "2026-09-14T21:00" }, "has no time zone"],
    [canvas, late, "these have none"],
    [[BIA], { latePenalty: "1" }, "nothing to go by"],
    [timed("2026-09-14-21-51-02"), late, "--time-zone"],
    [timed("2026-09-14-21-51-02"), { ...late, timeZone: "BST" }, "not a time zone"],
  ])("is refused where it would be a guess (%#)", async (rows, flags, message) => {
    await expect(results(rows, "", flags)).rejects.toThrow(message);
  });
});
