// Nothing that students get may hand out a solution's code, however it is laid out or commented.

import {
  probesPath,
  solutionPath,
  taskPath,
  type Course,
  type Exercise,
} from "../../course/course.ts";
import type { Problem } from "../../support/errors.ts";
import { bodiesIn, parse, withoutComments } from "../syntax.ts";

/** Two or three lines. A lesson may quote one, such as a loop's condition. */
const TELLING_RUN = 40;
/** A whole function counts even if it is shorter than that, down to this. */
const TRIVIAL_BODY = 10;

const TOKEN = /[\w$]+|[^\s\w$;{}]/g;

const tokensOf = (text: string) =>
  text.split("\n").flatMap((line, index) =>
    (line.replace(/(^|\s)\/\/.*/, "").match(TOKEN) ?? []).map((token) => ({
      token,
      line: index + 1,
    })),
  );

function tellingRuns(solution: string): string[] {
  const file = parse(solution);
  return bodiesIn(file).flatMap((body) => {
    const tokens = withoutComments(body, file).match(TOKEN) ?? [];
    const length = Math.min(TELLING_RUN, tokens.length);
    if (length < TRIVIAL_BODY) return [];
    return tokens
      .slice(length - 1)
      .map((_, start) => tokens.slice(start, start + length).join(" "));
  });
}

/** Builds, once for the course, the check of one exercise against its own files and every lesson. */
export function leakCheck({ files, lessons }: Course): (exercise: Exercise) => Problem[] {
  const index = (file: string) => {
    const tokens = tokensOf(files[file] ?? "");
    return { file, tokens, text: ` ${tokens.map(({ token }) => token).join(" ")} ` };
  };
  const lessonPages = lessons.map(({ file }) => index(file));

  return ({ id, solution = "", stub, visibleSuites }) => {
    // What the stub hands out is no secret.
    const given = new Set(tellingRuns(stub));
    const runs = tellingRuns(solution).filter((run) => !given.has(run));
    const own = [taskPath(id), probesPath(id), ...visibleSuites].map(index);
    return [...own, ...lessonPages].flatMap(({ file, tokens, text }) => {
      const at = runs.map((run) => text.indexOf(` ${run} `)).find((found) => found !== -1);
      if (at === undefined) return [];
      return {
        file,
        line: tokens[text.slice(0, at).split(" ").length - 1]!.line,
        cause: `it gives away code from ${solutionPath(id)}.`,
        remedy: "Say it in words, or show it on an example.",
      };
    });
  };
}
