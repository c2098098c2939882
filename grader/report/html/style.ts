import type { Templates } from "../templates.ts";

/** The style sheet that every page shares, followed by a page's own. */
export const styleOf = (templates: Templates, ...names: string[]) =>
  ["html/base.css", ...names].map((name) => templates.read(name)).join("\n");
