import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { decodeText } from "../support/decode.ts";
import { CourseError, messageOf } from "../support/errors.ts";
import { packageRoot } from "../support/installation.ts";

export type Helpers = Record<string, (...args: never[]) => unknown>;

const SHARED_HELPERS: Helpers = {
  /** `{{#case "a" "b"}}` renders its block when the context's `case` is one of those. */
  case(this: { case?: string }, ...args: unknown[]) {
    const options = args.pop() as Handlebars.HelperOptions;
    return args.includes(this.case) ? options.fn(this) : "";
  },
  eq: (a: unknown, b: unknown) => a === b,
  /** Unlike `#if`, this counts 0 as a value. */
  has: (value: unknown) => value !== undefined && value !== null,
  plural: (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`,
};

/** The course's templates/ folder, backed by the package's for any file that it lacks. */
export class Templates {
  readonly #folders: string[];
  readonly #handlebars = Handlebars.create();
  readonly #compiled = new Map<string, Handlebars.TemplateDelegate>();

  constructor(courseRoot: string) {
    this.#folders = [courseRoot, packageRoot()].map((root) => join(root, "templates"));
    this.#handlebars.registerHelper(SHARED_HELPERS as Handlebars.HelperDeclareSpec);
  }

  /** A file of the folder as it is, such as a style sheet. */
  read(name: string): string {
    const path = this.#folders
      .map((folder) => join(folder, name))
      .find((candidate) => existsSync(candidate));
    const text = path && decodeText(readFileSync(path));
    if (text !== undefined) return text;
    throw new CourseError({
      file: `templates/${name}`,
      cause: "it is missing or not text.",
      remedy: "Restore it.",
    });
  }

  /** Renders templates/<name>.hbs. Values are HTML-escaped only if the name ends in .html or .xml. */
  render(name: string, context: object, helpers: Helpers = {}): string {
    try {
      if (!this.#compiled.has(name)) {
        const noEscape = !/\.(html|xml)$/.test(name);
        this.#compiled.set(name, this.#handlebars.compile(this.read(`${name}.hbs`), { noEscape }));
      }
      return this.#compiled.get(name)!(context, { helpers });
    } catch (error) {
      if (error instanceof CourseError) throw error;
      const cause = `the template is broken: ${messageOf(error).split("\n", 1)[0]}`;
      throw new CourseError({
        file: `templates/${name}.hbs`,
        cause,
        remedy: "Fix its Handlebars syntax.",
      });
    }
  }

  /** One `{{#case}}` block of a template, as a single line. */
  phrase(name: string, which: string, facts: object = {}): string {
    const text = this.render(name, { ...facts, case: which })
      .replace(/\s*\n\s*/g, " ")
      .trim();
    if (text) return text;
    throw new CourseError({
      file: `templates/${name}.hbs`,
      cause: `it has no wording for "${which}".`,
      remedy: `Add a {{#case "${which}"}} block.`,
    });
  }
}
