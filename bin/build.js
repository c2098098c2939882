// Node 20 cannot run TypeScript, and a loader would slow every start. So the grader is bundled on
// first use into dist/<hash of its source>, where an edit can never meet a stale build.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const HOUR = 3_600_000;

/** These find files of their own at run time, or are too large to bundle. The rest loads faster bundled. */
const EXTERNAL = /^(vitest|rolldown|ts-morph)(\/|$)/;

const sources = readdirSync(join(root, "grader"), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => `grader/${file.replaceAll("\\", "/")}`)
  .toSorted();

const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

function sourceHash() {
  const hash = createHash("sha256").update(JSON.stringify(dependencies));
  for (const file of ["bin/build.js", ...sources]) {
    hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest("hex").slice(0, 16);
}

const entriesEnding = (ending) =>
  sources.filter((file) => file.endsWith(ending)).map((file) => [basename(file, ending), file]);

async function bundle(dir) {
  const { build } = await import("rolldown");
  const forNode = { cwd: root, platform: "node", logLevel: "silent", external: EXTERNAL };
  // CommonJS, because only that can be loaded with cached bytecode.
  await build({
    ...forNode,
    input: Object.fromEntries(entriesEnding(".entry.ts")),
    output: { dir, format: "cjs", strict: true, dynamicImportInCjs: false },
  });
  // Vitest can only be imported as a module, so the code that runs inside it is built apart.
  await build({
    ...forNode,
    input: ["grader/suites/api.ts", "grader/suites/harness.ts"],
    output: { dir: join(dir, "suites") },
  });
  // These run outside Node, in the sandbox or a browser, so each is one self-contained file.
  for (const [name, input] of entriesEnding(".bundle.ts")) {
    await build({ cwd: root, input, output: { file: join(dir, `${name}.js`), minify: true } });
  }
}

/** Recent builds stay, because another command may still be running from one. */
function removeOldBuilds() {
  for (const name of existsSync(dist) ? readdirSync(dist) : []) {
    const age = Date.now() - (statSync(join(dist, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (age > 24 * HOUR) rmSync(join(dist, name), { recursive: true, force: true });
  }
}

/** Returns the build's folder, and leaves it in the environment for workers to find. */
export async function ensureBuild() {
  const dir = join(dist, sourceHash());
  if (!existsSync(dir)) {
    removeOldBuilds();
    const draft = `${dir}-${process.pid}`;
    await bundle(draft);
    try {
      renameSync(draft, dir);
    } catch (error) {
      if (!existsSync(dir)) throw error;
      rmSync(draft, { recursive: true });
    }
  }
  process.env.BM_COURSE_BUILD = dir;
  return dir;
}
