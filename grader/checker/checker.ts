import { Project, type SourceFile } from "ts-morph";
import type { Course, Exercise } from "../course/course.ts";
import type { Observation } from "../model/finding.ts";
import { syntaxError } from "./diagnostics.ts";
import { builtinSearch } from "./static-rules/builtin-search.ts";
import { importedExercises, imports } from "./static-rules/imports.ts";
import { transpile } from "./transpile.ts";

const STATIC_RULES = [imports, builtinSearch];

export interface CheckedFile {
  observations: Observation[];
  /** The exercises that it imports. */
  imports: string[];
  /** Instrumented; absent when the file cannot be loaded. */
  javascript?: string;
  /** The line of each top-level declaration, to point at when one is not exported. */
  declarations: Record<string, number>;
}

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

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

function hooksOf(exercise: Exercise, course: Course): string[] {
  const required = course.exercises.flatMap(({ uses }) => uses);
  return exercise.exports.filter((name) => name in exercise.tables || required.includes(name));
}

/** Applies the static rules to one file and instruments it. Nothing in it is run. */
export function checkFile(
  source: string,
  exercise: Exercise,
  course: Course,
  role: "answer" | "import",
): CheckedFile {
  let file: SourceFile | undefined;
  try {
    file = project.createSourceFile("answer.ts", source);
    const invalid = syntaxError(file.compilerNode);
    if (invalid) return unloadable(invalid);

    const parsed = file;
    const observations = STATIC_RULES.flatMap((rule) => rule(parsed, exercise, course));
    const refused = observations.find(({ rule }) => rule === "import");
    if (refused) return unloadable(refused);

    const javascript = transpile(source, {
      tracksLines: role === "answer",
      tracesReads: exercise.search !== undefined,
      hooks: hooksOf(exercise, course),
    });
    return {
      observations,
      imports: importedExercises(file),
      javascript,
      declarations: declarationsOf(file),
    };
  } catch (error) {
    if (error instanceof RangeError) return unloadable({ rule: "syntax", cause: "too-deep" });
    throw error;
  } finally {
    if (file) project.removeSourceFile(file);
  }
}
