import { Command } from "commander";
import { addAuthoringCommands } from "./commands/authoring.ts";
import { addClassCommands } from "./commands/class.ts";
import { addGradeCommand } from "./commands/grade.ts";
import { addReleaseCommands } from "./commands/release.ts";
import { addSiteCommands } from "./commands/site.ts";
import { addStudentCommands } from "./commands/student.ts";

export function createProgram(): Command {
  const program = new Command("bm-course")
    .description("An autograded course on Boyer-Moore search.")
    .showHelpAfterError("(add --help to see how to use it)")
    .exitOverride();
  addGradeCommand(program);
  addStudentCommands(program);
  addSiteCommands(program);
  addAuthoringCommands(program);
  addReleaseCommands(program);
  addClassCommands(program);
  return program;
}
