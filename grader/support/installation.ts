import { basename, join } from "node:path";

function buildFolder(): string {
  const folder = process.env.BM_COURSE_BUILD;
  if (!folder) throw new Error("The grader is not built. Start it through bin/bm-course.js.");
  return folder;
}

/** The built form of `<name>.entry.ts` or `<name>.bundle.ts`. */
export const builtFile = (name: string) => join(buildFolder(), `${name}.js`);

/** Changes whenever the grader's source does. */
export const buildId = () => basename(buildFolder());

/** Where this package lives, which need not be the workspace that it grades. */
export const packageRoot = () => join(buildFolder(), "..", "..");
