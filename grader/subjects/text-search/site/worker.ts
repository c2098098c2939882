// A full course's stepper takes any input, so the references must run in the browser. They go there
// instrumented and minified, with the sandbox's own guest to trace them, which leaves nothing to paste.
import { readFileSync } from "node:fs";
import { build } from "rolldown";
import { exerciseIdOf } from "../../../core/checker/specifiers.ts";
import type { Exercise } from "../../../core/course/course.ts";
import type { References } from "../../../core/engine/references.ts";
import { ANSWER_MODULE, GUEST_MODULE } from "../../../core/sandbox/protocol.ts";
import { builtFile } from "../../../core/support/installation.ts";

const WORKER = "worker";

const workerFor = (exercises: readonly Exercise[]) => `
  import { load, run } from "${GUEST_MODULE}";
  const imports = { ${exercises.map(({ id }) => `"${id}": () => import("reference:${id}")`).join()} };
  onmessage = async ({ data: { id, options, request }, ports: [port] }) => {
    await load(options, imports[id]);
    port.postMessage(run(request));
  };`;

/** The source of a worker that runs the reference of any of these exercises. */
export async function bundleReferences(exercises: readonly Exercise[], references: References) {
  const modules: Record<string, string> = {
    [WORKER]: workerFor(exercises),
    [GUEST_MODULE]: readFileSync(builtFile("guest"), "utf8"),
  };
  for (const exercise of exercises) {
    const { [ANSWER_MODULE]: reference, ...imported } = references.program(exercise).modules;
    Object.assign(modules, imported, { [`reference:${exercise.id}`]: reference });
  }
  const { output } = await build({
    input: WORKER,
    write: false,
    logLevel: "silent",
    plugins: [
      { name: "references", resolveId: (id) => exerciseIdOf(id) ?? id, load: (id) => modules[id] },
    ],
    output: { format: "iife", minify: true, codeSplitting: false },
  });
  return output[0].code;
}
