import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { decodeText } from "../support/decode.ts";
import { CourseError, messageOf } from "../support/errors.ts";
import { templateFolders } from "../support/installation.ts";
import { oneLine, SHARED_HELPERS, type Helpers, type Renderer } from "./renderer.ts";

const optionsFor = (name: string) => ({ noEscape: !/\.(html|xml)$/.test(name) });

/** The course's templates/ folder, backed by the package's for any file that it lacks. */
export class Templates implements Renderer {
  readonly #folders: string[];
  readonly #handlebars = Handlebars.create();
  readonly #compiled = new Map<string, Handlebars.TemplateDelegate>();

  constructor(courseRoot: string) {
    this.#folders = templateFolders(courseRoot);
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

  render(name: string, context: object, helpers: Helpers = {}): string {
    try {
      if (!this.#compiled.has(name)) {
        const source = this.read(`${name}.hbs`);
        this.#compiled.set(name, this.#handlebars.compile(source, optionsFor(name)));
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

  /** A template as JavaScript, for the Handlebars runtime in a browser. */
  precompile(name: string): string {
    return Handlebars.precompile(this.read(`${name}.hbs`), optionsFor(name)) as string;
  }

  phrase(name: string, which: string, facts: object = {}): string {
    const text = oneLine(this.render(name, { ...facts, case: which }));
    if (text) return text;
    throw new CourseError({
      file: `templates/${name}.hbs`,
      cause: `it has no wording for "${which}".`,
      remedy: `Add a {{#case "${which}"}} block.`,
    });
  }
}
