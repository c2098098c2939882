// Every command and flag. A command's code is loaded only when it runs, which keeps starts fast.
import { Command, InvalidArgumentError } from "commander";

/** Makes a commander action of a function that returns the exit code. */
const action =
  <Args extends unknown[]>(load: () => Promise<(...args: Args) => Promise<number> | number>) =>
  async (...args: Args) => {
    process.exitCode = await (await load())(...args);
  };

function percentage(text: string): number {
  const value = /^\d+(\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (value <= 100) return value;
  throw new InvalidArgumentError("Give a percentage from 0 to 100.");
}

export function createProgram(): Command {
  const program = new Command("bm-course")
    .description("An autograded course on Boyer-Moore search.")
    .showHelpAfterError("(add --help to see how to use it)")
    .exitOverride();

  program
    .command("grade")
    .description("grade the answers in this workspace, or someone's submission")
    .argument("[id...]", "exercises to grade (default: all)")
    .option("--submission <path>", "grade this folder against the course")
    .option("--json", "print only the report, as JSON")
    .option("--out <dir>", "where to write the reports (default: reports/)")
    .option("--no-cache", "grade every answer afresh")
    .option("--min-score <percent>", "exit with 1 when the score is below this", percentage)
    .action(action(async () => (await import("./grade.ts")).grade));

  return program;
}
