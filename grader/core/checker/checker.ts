import * as morph from "ts-morph";
import type { SourceFile, ts } from "ts-morph";
import type { Course, Exercise } from "../course/course.ts";
import type { Observation } from "../model/finding.ts";
import { LIMITS } from "../model/limits.ts";
import { subjectOf } from "../plain-subject.ts";
import { syntaxError } from "./diagnostics.ts";
import { importedExercises, imports } from "./static-rules/imports.ts";
import { transpile } from "./transpile.ts";

export interface CheckedFile {
  observations: Observation[];
  /** The exercises that it imports. */
  imports: string[];
  /** Instrumented; absent when the file cannot be loaded. */
  javascript?: string;
  /** The line of each top-level declaration, to point at when one is not exported. */
  declarations: Record<string, number>;
}

const unloadable = (observation: Observation): CheckedFile => ({
  observations: [observation],
  imports: [],
  declarations: {},
});

function declarationsOf(file: SourceFile): Record<string, number> {
  const named = [...file.getFunctions(), ...file.getClasses(), ...file.getVariableDeclarations()];
  return Object.fromEntries(
    named.map((node) => [node.getName() ?? "default", node.getStartLineNumber()]),
  );
}

function hooksOf(exercise: Exercise, course: Course, tables: string[]): string[] {
  const required = course.exercises.flatMap(({ uses }) => uses);
  return exercise.exports.filter((name) => tables.includes(name) || required.includes(name));
}

/** Counted, because how deep the compiler can go varies with the machine. */
function isTooDeep(file: ts.Node): boolean {
  let level = [file];
  for (let depth = 0; level.length > 0 && depth <= LIMITS.nesting; depth++) {
    const below: ts.Node[] = [];
    for (const node of level) node.forEachChild((child) => void below.push(child));
    level = below;
  }
  return level.length > 0;
}

type Role = "answer" | "import";

function checkParsed(
  file: SourceFile,
  exercise: Exercise,
  course: Course,
  role: Role,
): CheckedFile {
  const invalid = syntaxError(file.compilerNode);
  if (invalid) return unloadable(invalid);

  const [refused] = imports(file, exercise, course);
  if (refused) return unloadable(refused);

  const subject = subjectOf(course, exercise);
  const {
    tracesReads = false,
    tracesWrites = false,
    tables = [],
  } = subject.instrumentation?.(exercise) ?? {};
  const javascript = transpile(file.getFullText(), {
    tracksLines: role === "answer",
    tracesReads,
    tracesWrites,
    hooks: hooksOf(exercise, course, tables),
  });
  return {
    observations: subject.checkSource?.(file, exercise, morph) ?? [],
    imports: importedExercises(file, course),
    javascript,
    declarations: declarationsOf(file),
  };
}

/** Applies the static rules to one file and instruments it. Nothing in it is run. */
export function checkFile(
  source: string,
  exercise: Exercise,
  course: Course,
  role: Role,
): CheckedFile {
  const project = new morph.Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  try {
    const file = project.createSourceFile("answer.ts", source);
    if (isTooDeep(file.compilerNode)) throw new RangeError("nested too deeply");
    return checkParsed(file, exercise, course, role);
  } catch (error) {
    if (error instanceof RangeError) return unloadable({ rule: "syntax", cause: "too-deep" });
    throw error;
  }
}
