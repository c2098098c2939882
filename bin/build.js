// Node 20 cannot run TypeScript, and a loader would slow every start. So the grader is bundled on
// first use into dist/<hash of its source and libraries>, where no change can meet a stale build.
import "./check-node.js";
import { createHash } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const HOUR = 3_600_000;

/** These find files of their own at run time, or are too large to bundle. The rest loads faster bundled. */
const EXTERNAL = /^(vitest|rolldown|ts-morph)(\/|$)/;

const sourcesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? sourcesIn(path) : path.endsWith(".ts") ? path : [];
  });
const sources = sourcesIn("grader").toSorted();

const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const { dependencies, version } = readJson(root, "package.json");
const libraryFolders = createRequire(import.meta.url).resolve.paths("library");
const shortHash = (hash) => hash.digest("hex").slice(0, 16);

/** The node_modules that holds a library. */
function folderWith(name) {
  const folder = libraryFolders.find((each) => existsSync(join(each, name, "package.json")));
  return folder ?? fail(`The grader needs ${name}, which is not installed.`, 'Run "npm install".');
}

/**
 * What comes before the dot is the same on every machine with this grader and these libraries. What
 * follows it covers the libraries' own dependencies, by npm's record of what it put on this machine.
 */
export function buildName() {
  const [grader, machine] = [createHash("sha256").update(version), createHash("sha256")];
  for (const file of ["bin/build.js", ...sources]) {
    grader.update(file).update(readFileSync(join(root, file)));
  }
  const records = new Set();
  for (const name of Object.keys(dependencies)) {
    const folder = folderWith(name);
    grader.update(`${name}@${readJson(folder, name, "package.json").version}`);
    records.add(join(folder, ".package-lock.json"));
  }
  for (const record of records) if (existsSync(record)) machine.update(readFileSync(record));
  return `${shortHash(grader)}.${shortHash(machine)}`;
}

const entriesEnding = (ending) =>
  sources.filter((file) => file.endsWith(ending)).map((file) => [basename(file, ending), file]);

function fail(cause, remedy) {
  console.error(`${cause}\n  ${remedy}`);
  process.exit(2);
}

async function bundle(dir) {
  const { build } = await import("rolldown").catch(() =>
    // npm leaves out the native part where it does not suit the system or the Node of that day.
    fail(
      "The libraries here were installed for another system or another Node.js.",
      'Delete the node_modules folder, and run "npm install".',
    ),
  );
  // A student edition lacks the instructor's libraries. Each stays a `require` that it never reaches.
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
    input: {
      api: "grader/subjects/suite-api.ts",
      harness: "grader/core/suites/harness.ts",
      vitest: "grader/core/suites/vitest-api.ts",
    },
    output: { dir: join(dir, "suites") },
  });
  // These run outside Node, in the sandbox or a browser, so each is one self-contained file.
  const watchers = entriesEnding(".watcher.ts").map(([, file]) => `import "./${file}";`);
  const guest = ['export * from "./grader/core/sandbox/guest/guest.ts";', ...watchers].join("\n");
  const entry = join(root, "guest.js");
  const plugin = {
    name: "guest",
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? guest : null),
  };
  await build({
    cwd: root,
    input: entry,
    plugins: [plugin],
    output: { file: join(dir, "guest.js"), minify: true },
  });
  for (const [name, input] of entriesEnding(".bundle.ts")) {
    await build({ cwd: root, input, output: { file: join(dir, `${name}.js`), minify: true } });
  }
}

/** Recent builds stay, because another command may still be running from one. */
async function removeOldBuilds(dist) {
  for (const name of existsSync(dist) ? readdirSync(dist) : []) {
    const age = Date.now() - (statSync(join(dist, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (age > 24 * HOUR) await rm(join(dist, name), { recursive: true, force: true });
  }
}

function isWritable(folder) {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** A global install may be read-only, and is then built in the user's own cache. */
function distFolder() {
  if (isWritable(join(root, "dist"))) return join(root, "dist");
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache");
  const home = join(cache, "bm-course", shortHash(createHash("sha256").update(root)));
  if (!isWritable(home)) {
    fail(
      `The grader cannot be built in ${root} or ${cache}.`,
      "Set XDG_CACHE_HOME to a folder that you can write to.",
    );
  }
  // The code that runs inside vitest must import this package's vitest.
  const vitest = createRequire(import.meta.url).resolve("vitest/package.json");
  try {
    symlinkSync(join(vitest, "..", ".."), join(home, "node_modules"), "junction");
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
  }
  return join(home, "dist");
}

/** Returns the build's folder, and leaves it in the environment for workers to find. */
export async function ensureBuild() {
  const name = buildName();
  const dist = distFolder();
  const dir = join(dist, name);
  if (!existsSync(dir)) {
    await removeOldBuilds(dist);
    const draft = `${dir}-${process.pid}`;
    await bundle(draft);
    try {
      renameSync(draft, dir);
    } catch (error) {
      if (!existsSync(dir)) throw error;
      await rm(draft, { recursive: true });
    }
  }
  process.env.BM_COURSE_BUILD = dir;
  process.env.BM_COURSE_PACKAGE = root;
  process.env.BM_COURSE_VERSION = version;
  return dir;
}
