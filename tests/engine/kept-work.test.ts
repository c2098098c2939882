import { readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadCourse } from "../../grader/commands/course.ts";
import { findExercise } from "../../grader/core/course/course.ts";
import { Linker } from "../../grader/core/engine/linker.ts";
import { besideBuild } from "../../grader/core/support/installation.ts";
import { keptWithBuild } from "../../grader/core/support/keyed-file.ts";
import { solution, workspace, writeFiles } from "../support/workspace.ts";

test("work is done again only under another key, or if its file is damaged", () => {
  const name = `test-${process.pid}-${Date.now()}`;
  expect(keptWithBuild(name, "a", () => 1)).toBe(1);
  expect(keptWithBuild(name, "a", () => 2)).toBe(1);
  expect(keptWithBuild(name, "b", () => 3)).toBe(3);
  writeFileSync(besideBuild(name), readFileSync(besideBuild(name)).subarray(0, -2));
  expect(keptWithBuild(name, "b", () => 4)).toBe(4);
});

test.skipIf(process.platform === "win32")("nobody else can read the kept course", () => {
  loadCourse(workspace());
  expect(statSync(besideBuild("course")).mode & 0o077).toBe(0);
});

test("an answer is linked with a reference as it is now", () => {
  const root = workspace();
  const imported = () => {
    const course = loadCourse(root);
    const { program } = new Linker(course).link(findExercise(course, "hybrid"), solution("hybrid"));
    return program.modules["good-suffix-table"];
  };
  expect(imported()).not.toContain("addedLater");
  writeFiles(root, {
    "solutions/good-suffix-table/good-suffix-table.ts": `${solution("good-suffix-table")}const addedLater = 1;`,
  });
  expect(imported()).toContain("addedLater");
});
