// Canvas's "Download Submissions": one flat list of <name>[_LATE]_<user>_<attachment>_<file name>.
import { exerciseNamedBy } from "../../submission/locate.ts";
import { folderOf, type Entry } from "../../submission/tree.ts";
import { groupBy } from "../group-by.ts";
import { parseNames, type Claim } from "./entrant.ts";

const FILE = String.raw`(?:(?<attachment>\d+)_(?<file>.+)|(?<page>(?:text|link)\.html))$`;
const ANONYMOUS = new RegExp(String.raw`^(?<late>late_)?(?<name>anon_[a-z\d]+)_${FILE}`, "is");
const NAMED = new RegExp(String.raw`^(?<name>[^ .]*?)(?<late>_late)?_(?<id>\d+)_${FILE}`, "is");

function parse(entry: Entry) {
  const parts = (ANONYMOUS.exec(entry.name) ?? NAMED.exec(entry.name))?.groups;
  if (!parts) return undefined;
  const { name, late, id, attachment, file, page } = parts;
  return {
    // Canvas drops the characters of a name that are not letters, which may be all of them.
    name: name || id!,
    id,
    isLate: late !== undefined,
    attachment: attachment === undefined ? undefined : Number(attachment),
    entry: { ...entry, name: file ?? page! },
  };
}

type Upload = NonNullable<ReturnType<typeof parse>>;

/**
 * Canvas adds -1, -2 and so on to a name that was uploaded before, and the last upload counts. But
 * `part-1.ts` may be an exercise's own name, and `week-1.zip` need not be a second `week.zip`.
 */
function latestUploads(uploads: Upload[], ids: readonly string[]): Entry[] {
  const names = new Set(uploads.map(({ entry }) => entry.name));
  const latest = new Map<string, Entry>();
  for (const { entry } of uploads.toSorted((a, b) => (a.attachment ?? 0) - (b.attachment ?? 0))) {
    let name = entry.name;
    for (let shorter = name; !exerciseNamedBy(name, ids) && /-\d+\.\w+$/.test(shorter);) {
      shorter = shorter.replace(/-\d+(?=\.\w+$)/, "");
      if (exerciseNamedBy(shorter, ids) || names.has(shorter)) name = shorter;
    }
    latest.set(name, { ...entry, name });
  }
  return [...latest.values()];
}

export function claimCanvas(entries: Entry[], ids: readonly string[]): Claim {
  const { uploads, rest } = parseNames(entries, parse);
  const students = [...groupBy(uploads, ({ name, id }) => `${name}/${id}`).values()];

  // Names such as hw_1_2_alice.zip look the same, but in Canvas no two things share a number.
  const isUnique = (numbers: unknown[]) => {
    const known = numbers.filter((number) => number !== undefined);
    return new Set(known).size === known.length;
  };
  const isCanvas =
    isUnique(students.map(([{ id }]) => id)) &&
    students.every((own) => isUnique(own.map(({ attachment }) => attachment)));
  if (!isCanvas) return { entrants: [], rest: entries };

  const entrants = students.map((own) => {
    const [{ name, id }] = own;
    const late = own.some(({ isLate }) => isLate) || undefined;
    return {
      student: { name, lms: "canvas" as const, id, late },
      work: folderOf(name, latestUploads(own, ids)),
    };
  });
  return { entrants, rest };
}
