import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../support/files.ts";

export const REPORT_FILES = ["report.json", "report.md", "report.html", "junit.xml"] as const;

export type ReportFiles = Record<(typeof REPORT_FILES)[number], string>;

export function removeReportFiles(folder: string): void {
  for (const name of REPORT_FILES) rmSync(join(folder, name), { force: true });
}

/** Takes them all ready-made, so that a broken template leaves no partial set. */
export function writeReportFiles(folder: string, files: ReportFiles): void {
  for (const [name, content] of Object.entries(files)) writeAtomically(join(folder, name), content);
}
