import { visibleLine } from "../report/escape.ts";
import type { Templates } from "../report/templates.ts";
import { renderCsv } from "./csv.ts";
import { renderGradebook } from "./gradebook.ts";
import { importForms, type ImportForms } from "./lms/import-forms.ts";
import type { Roster } from "./lms/roster.ts";
import type { ClassReport } from "./model.ts";
import type { ClassFiles } from "./output-folder.ts";
import { renderOverview, type Unjoined } from "./overview.ts";

export interface GradebookOptions {
  roster?: Roster;
  assignment?: string;
}

/** Everything but the students' own reports. It depends on nothing else, so a merge can repeat it. */
export function renderClassFiles(
  report: ClassReport,
  { roster, assignment }: GradebookOptions,
  templates: Templates,
): { files: ClassFiles; unmatched: Unjoined[] } {
  const say = (which: string) => templates.phrase("class/gradebook", which);
  // A shard cannot tell who is absent or has a namesake, and is not for importing.
  const forms: ImportForms = report.shard
    ? { files: {}, unmatched: [] }
    : importForms(report, roster, assignment ?? say("assignment"));
  const unmatched = forms.unmatched.map(({ name, id = "", reason }) => ({
    name: visibleLine(name),
    id: visibleLine(id),
    reason: say(reason),
  }));

  const files: ClassFiles = {
    "class.json": `${JSON.stringify(report, undefined, 2)}\n`,
    "index.html": renderOverview(report, unmatched, templates),
    "gradebook.csv": renderGradebook(report, templates),
    ...forms.files,
  };
  if (unmatched.length > 0) {
    const rows = unmatched.map(({ name, id, reason }) => [name, id, reason]);
    files["unmatched.csv"] = renderCsv([["name", "id", "reason"].map(say), ...rows]);
  }
  return { files, unmatched };
}
