// The part of templating that also runs in a browser.
import type { HelperOptions } from "handlebars";

export type Helpers = Record<string, (...args: never[]) => unknown>;

export interface Renderer {
  /** Renders templates/<name>.hbs. Values are HTML-escaped only if the name ends in .html or .xml. */
  render(name: string, context: object): string;
  /** One `{{#case}}` block of a template, as a single line. */
  phrase(name: string, which: string, facts?: object): string;
}

export const SHARED_HELPERS: Helpers = {
  /** `{{#case "a" "b"}}` renders its block when the context's `case` is one of those. */
  case(this: { case?: string }, ...args: unknown[]) {
    const options = args.pop() as HelperOptions;
    return args.includes(this.case) ? options.fn(this) : "";
  },
  eq: (a: unknown, b: unknown) => a === b,
  /** Unlike `#if`, this counts 0 as a value. */
  has: (value: unknown) => value !== undefined && value !== null,
  plural: (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`,
};

export const oneLine = (text: string) => text.replace(/\s*\n\s*/g, " ").trim();
