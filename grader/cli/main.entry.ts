import { CommanderError } from "commander";
import { explainError } from "./explain-error.ts";
import { createProgram } from "./program.ts";

const USAGE_OR_COURSE_ERROR = 2;

// Piping into `head` closes the stream early, which is no error.
process.stdout.on("error", () => {});

let exitCode: typeof process.exitCode;
try {
  await createProgram().parseAsync();
  exitCode = process.exitCode;
} catch (error) {
  if (!(error instanceof CommanderError)) process.stderr.write(`${explainError(error)}\n`);
  exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : USAGE_OR_COURSE_ERROR;
}

// Exiting outright is much quicker than winding down vitest and the threads, once output is flushed.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))),
);
process.exit(exitCode);
