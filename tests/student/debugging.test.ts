import { execFile } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { read, REPOSITORY, workspace } from "../support/workspace.ts";

// The types and the comment vanish when it is compiled, so only the source map finds line 9.
const ANSWER = `interface Unused {
  field: number;
}

/** Counts. */
export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  for (let s = 0; s < text.length; s++) if (text.startsWith(pattern, s)) count++;
  return count;
}
`;

test("VS Code's launch configuration runs one exercise, and stops at a breakpoint in the answer", async () => {
  const root = workspace({ "naive-search": ANSWER });
  for (const file of ["package.json", "tsconfig.json", "vitest.config.ts"]) {
    cpSync(join(REPOSITORY, file), join(root, file));
  }
  symlinkSync(join(REPOSITORY, "node_modules"), join(root, "node_modules"), "junction");
  const [{ program, args }] = JSON.parse(read(REPOSITORY, ".vscode/launch.json")).configurations;
  const command = [program, ...args].map((word) =>
    word.replace("${workspaceFolder}", root).replace("${fileDirnameBasename}", "naive-search"),
  );
  const output = join(root, "paused.json");
  const expression = "[typeof pattern, typeof text, typeof count]";

  const { stdout } = await promisify(execFile)(process.execPath, command, {
    cwd: root,
    env: {
      ...process.env,
      NO_COLOR: "1",
      NODE_OPTIONS: `--require ${JSON.stringify(join(REPOSITORY, "tests/student/debugger.cjs"))}`,
      BREAKPOINT: JSON.stringify({ file: "/naive-search.ts", line: 9, expression, output }),
    },
  });

  expect(stdout).toMatch(/Test Files +1 passed \(1\)/);
  expect(JSON.parse(read(output))).toEqual({
    functionName: "naiveSearch",
    value: ["string", "string", "number"],
  });
});
