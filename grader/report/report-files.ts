import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../model/report.ts";
import { writeAtomically } from "../support/files.ts";
import { renderHtml } from "./html/report.ts";
import { renderJunit } from "./junit.ts";
import { renderMarkdown } from "./markdown.ts";
import type { Templates } from "./templates.ts";

export const REPORT_FILES = ["report.json", "report.md", "report.html", "junit.xml"] as const;

export function removeReportFiles(folder: string): void {
  for (const name of REPORT_FILES) rmSync(join(folder, name), { force: true });
}

export const renderJson = (report: Report) => `${JSON.stringify(report, undefined, 2)}\n`;

/** Every file is rendered before any is written, so a broken template leaves no partial set. */
export function writeReportFiles(report: Report, templates: Templates, folder: string): void {
  const files = {
    "report.md": renderMarkdown(report, templates),
    "report.html": renderHtml(report, templates),
    "junit.xml": renderJunit(report, templates),
    "report.json": renderJson(report),
  };
  for (const [name, content] of Object.entries(files)) writeAtomically(join(folder, name), content);
}
