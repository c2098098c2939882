import { ts } from "ts-morph";
import { answerPath, stubPath, type Course } from "../course/course.ts";
import type { Observation } from "../model/finding.ts";
import { BARE_HOST, observe } from "./diagnostics.ts";
import { COMMON_LIBRARY, RARE, readLibrary, WHOLE_LIBRARY } from "./type-library.ts";

export interface AnswerText {
  exerciseId: string;
  source: string;
}

const MAX_ADVICE = 3;
/** Source that could change the types that another file sees. */
const REACHES_OUT = /\b(declare|global|module)\b|<reference/;

const CONSOLE = `
  type ConsoleMethod = "log" | "info" | "debug" | "warn" | "error" | "trace" | "dir" | "table"
    | "assert" | "group" | "groupCollapsed" | "groupEnd" | "time" | "timeEnd" | "timeLog"
    | "count" | "countReset" | "clear";
  interface Console extends Record<ConsoleMethod, (...values: any[]) => void> {}
  declare var console: Console;`;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  types: [],
};

/** Type-checks answers against the other exercises' stubs, as the student's editor would. */
export class TypeAdviser {
  readonly #given = new Map([["/console.d.ts", CONSOLE]]);
  /** The library and the stubs are parsed once, and only if some answer needs them. */
  readonly #parsed = new Map<string, ts.SourceFile>();

  constructor(course: Course) {
    for (const [path, text] of Object.entries(course.files)) {
      const id = path.split("/")[1] ?? "";
      if (path === stubPath(id)) this.#given.set(`/${answerPath(id)}`, text);
    }
  }

  /**
   * One program serves them all, but only to find those without a fault. How a fault is worded can
   * depend on the other types that the compiler has met, so that answer is checked again alone.
   */
  advise(answers: readonly AnswerText[]): Observation[][] {
    const sharing = answers.filter(({ source }) => !REACHES_OUT.test(source));
    const texts = [...this.#given.values(), ...sharing.map(({ source }) => source)];
    const library = texts.some((text) => RARE.test(text)) ? WHOLE_LIBRARY : COMMON_LIBRARY;
    // With the whole library, a program for one answer would be the very one that checks it alone.
    const fewest = library === WHOLE_LIBRARY ? 2 : 1;
    const together = sharing.length >= fewest ? this.#check(sharing, library) : [];
    const faultless = new Set(sharing.filter((_, index) => together[index]?.length === 0));
    return answers.map((answer) => (faultless.has(answer) ? [] : (this.#check([answer])[0] ?? [])));
  }

  #check(answers: readonly AnswerText[], library = WHOLE_LIBRARY): Observation[][] {
    const sources = new Map(
      answers.map(({ exerciseId, source }, index) => [
        `/exercises/${exerciseId}/.answer${index || ""}.ts`,
        source,
      ]),
    );
    const names = [...sources.keys()];
    try {
      const host = this.#host(sources, library);
      const program = ts.createProgram(["/console.d.ts", ...names], OPTIONS, host);
      return names.map((name) =>
        program
          .getSemanticDiagnostics(program.getSourceFile(name))
          .slice(0, MAX_ADVICE)
          .map((diagnostic) => observe("type", diagnostic)),
      );
    } catch (error) {
      // Nested too deeply for the compiler.
      if (error instanceof RangeError) return [];
      throw error;
    }
  }

  #host(answers: Map<string, string>, library: string): ts.CompilerHost {
    const read = (name: string) => answers.get(name) ?? this.#given.get(name) ?? readLibrary(name);
    return {
      ...BARE_HOST,
      getDefaultLibFileName: () => library,
      fileExists: (name) => read(name) !== undefined,
      getSourceFile: (name, options) => {
        if (this.#parsed.has(name)) return this.#parsed.get(name);
        const text = read(name);
        if (text === undefined) return undefined;
        const file = ts.createSourceFile(name, text, options);
        if (!answers.has(name)) this.#parsed.set(name, file);
        return file;
      },
    };
  }
}
