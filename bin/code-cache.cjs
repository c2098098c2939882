// Compiling JavaScript is most of a short run, and Node 20 keeps none of that work. This loads
// modules as `require` does, but with the bytecode that V8 made for them the first time.
const { readFileSync, renameSync, statSync, writeFileSync } = require("node:fs");
const { createRequire, wrap } = require("node:module");
const { basename, dirname, join } = require("node:path");
const { Script } = require("node:vm");

const build = process.env.BM_COURSE_BUILD;
const requireLibrary = createRequire(__filename);
/** The three large files that make up ts-morph, as they are asked for. */
const COMPILER = ["ts-morph", "@ts-morph/common", "./typescript"];

const modules = new Map();
const unsaved = new Map();

function compile(file) {
  const { size, mtimeMs } = statSync(file);
  const cache = join(build, [basename(file), size, mtimeMs, process.version, "bytecode"].join("."));
  const cachedData = statSync(cache, { throwIfNoEntry: false }) && readFileSync(cache);
  const script = new Script(wrap(readFileSync(file, "utf8")), { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) unsaved.set(cache, script);
  return script;
}

function requireFrom(file) {
  const isOwn = dirname(file) === build;
  const native = isOwn ? requireLibrary : createRequire(file);
  return Object.assign((id) => {
    if (isOwn && id.startsWith("./")) return load(join(build, id));
    return COMPILER.includes(id) ? load(native.resolve(id)) : native(id);
  }, native);
}

function load(file) {
  if (!modules.has(file)) {
    const module = { exports: {} };
    modules.set(file, module);
    compile(file).runInThisContext()(
      module.exports,
      requireFrom(file),
      module,
      file,
      dirname(file),
    );
  }
  return modules.get(file).exports;
}

/** Functions are compiled when first called, so the later this runs, the more it keeps. */
function save() {
  for (const [cache, script] of unsaved) {
    const draft = `${cache}.${process.pid}.${Math.random()}`;
    try {
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, cache);
    } catch {
      // Without a cache the next start is only slower.
    }
  }
  unsaved.clear();
}

// A worker is ended without an exit event, so it says when it has done a typical job.
process.on("exit", save).on("warm", save);

exports.runEntry = (name) => load(join(build, `${name}.js`));
if (require.main === module) exports.runEntry(process.argv[2]);
