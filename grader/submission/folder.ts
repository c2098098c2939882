import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { answerPath, type Course } from "../course/course.ts";
import { UserError } from "../support/errors.ts";
import { listFiles } from "../support/files.ts";
import {
  decodeAnswer,
  refuseIfOversized,
  refuseLink,
  type Answer,
  type Submission,
} from "./answer.ts";
import { candidatesFor, isDebris, refuseIfAmbiguous } from "./locate.ts";

function readAnswer(root: string, path: string): Answer {
  const file = join(root, path);
  const stats = lstatSync(file);
  if (!stats.isFile()) return refuseLink(path);
  return refuseIfOversized(path, stats.size) ?? decodeAnswer(path, readFileSync(file));
}

/** The answers in the course's own exercises/ folder. */
export function readWorkspace(course: Course): Submission {
  return new Map(
    course.exercises
      .filter(({ id }) => existsSync(join(course.root, answerPath(id))))
      .map(({ id }) => [id, readAnswer(course.root, answerPath(id))]),
  );
}

/** Someone's folder, with its answers at any depth. Nothing else in it is opened. */
export function readFolder(course: Course, folder: string): Submission {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`${folder} is not a folder.\n  Check the path of the submission.`);
  }
  const paths = listFiles(folder, isDebris);
  const answers = new Map<string, Answer>();
  for (const { id } of course.exercises) {
    const candidates = candidatesFor(id, paths);
    const [path] = candidates;
    if (path) answers.set(id, refuseIfAmbiguous(candidates) ?? readAnswer(folder, path));
  }
  return answers;
}
