import { join } from "node:path";
import { Writable } from "node:stream";
import type { Course } from "../course/course.ts";
import { importModule } from "../support/installation.ts";
import { ENTRIES, stageSuites } from "./stage.ts";

export interface KeptVitest {
  /** Runs the harness for one batch or for many, and resolves to the first error that was no test's. */
  run(isLong: boolean): Promise<string | undefined>;
  close(): Promise<void>;
}

/** Nobody reads a suite's stack traces, and its source map takes as long to make as its code. */
const WITHOUT_SOURCE_MAPS = {
  name: "without-source-maps",
  transform: (code: string) => ({ code, map: { mappings: "" as const } }),
};

/** One quiet vitest instance, kept so that later runs skip its start-up and its transforms. */
export async function startVitest(course: Course, channelName: string): Promise<KeptVitest> {
  const { createVitest } = await importModule<typeof import("vitest/node")>("vitest/node");
  const stage = stageSuites(course, channelName);
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const vitest = await createVitest(
    "test",
    {
      config: false,
      root: stage.root,
      include: ENTRIES,
      passWithNoTests: true,
      watch: false,
      pool: "threads",
      maxWorkers: 1,
      isolate: false,
      execArgv: [],
      reporters: [{}],
      silent: true,
      cache: false,
      // The sandbox keeps the time. One test's `.only` must not switch off the others unnoticed.
      testTimeout: 0,
      hookTimeout: 0,
      allowOnly: false,
      chaiConfig: { truncateThreshold: 120 },
    },
    {
      logLevel: "silent",
      envDir: false,
      css: { postcss: {} },
      server: { ws: false },
      plugins: [WITHOUT_SOURCE_MAPS],
      resolve: { alias: stage.aliases },
    },
    { stdout: silence, stderr: silence },
  );
  const project = vitest.getRootProject();
  const batches = ENTRIES.map((file) =>
    project.createSpecification(join(stage.root, file).replaceAll("\\", "/")),
  );

  return {
    async run(isLong) {
      // Vitest takes a failing test for a failure of the whole process.
      const { exitCode } = process;
      const { testModules, unhandledErrors } = await vitest.runTestSpecifications(
        isLong ? batches : batches.slice(0, 1),
      );
      process.exitCode = exitCode;
      // It would keep the tests of every run, which is 400 MiB for a class of 3,000.
      vitest.state.idMap.clear();
      const [error] = [...unhandledErrors, ...testModules.flatMap((module) => module.errors())];
      return (error as { message?: string } | undefined)?.message;
    },
    async close() {
      await vitest.close();
      stage.remove();
    },
  };
}
