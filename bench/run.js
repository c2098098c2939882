// Node 20 cannot run TypeScript, so the benchmark is bundled before it runs.
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";
import { ensureBuild } from "../bin/build.js";

const file = join(await ensureBuild(), "bench.js");
await build({
  input: fileURLToPath(new URL("bench.ts", import.meta.url)),
  platform: "node",
  logLevel: "silent",
  output: { file, codeSplitting: false },
});
await import(pathToFileURL(file).href);
