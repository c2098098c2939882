import type { Course } from "../course/course.ts";
import {
  decodeAnswer,
  refuseIfOversized,
  refuseLink,
  type Answer,
  type Submission,
} from "./answer.ts";
import {
  candidatesFor,
  contentsOf,
  exerciseNamedBy,
  isSolutions,
  refuseIfAmbiguous,
  walk,
  type Located,
} from "./locate.ts";
import { ARCHIVE_LIMITS, ArchiveRefusal } from "./refusal.ts";
import { entryOnDisk, folderOf, isZip, type File, type Folder } from "./tree.ts";
import type { Allowance } from "./zip.ts";

const OTHER_FILES_KEPT = 5;

export interface Found {
  answers: Submission;
  /** The zips within it that could not be read. */
  refusals: ArchiveRefusal[];
  /** The first few of its other files, to show what was handed in instead. */
  otherFiles: Located[];
}

/** A folder or an opened zip. `cost` is the size of the zips that are inflated to reach into it. */
interface Place {
  folder: Folder;
  prefix: string;
  cost: number;
}

interface InnerZip {
  file: File;
  path: string;
  cost: number;
}

async function readAnswer({ path, entry }: Located): Promise<Answer> {
  if (entry.kind === "link") return refuseLink(path);
  return refuseIfOversized(path, entry.size()) ?? decodeAnswer(path, await entry.read());
}

/** One search for answers. Its limits hold for all its zips together, so its work is bounded. */
class Search implements Found {
  readonly answers = new Map<string, Answer>();
  readonly refusals: ArchiveRefusal[] = [];
  readonly otherFiles: Located[] = [];
  readonly #ids: readonly string[];
  #allowance: Allowance | undefined;
  #zipsOpened = 0;
  #bytesOpened = 0;

  constructor(ids: readonly string[]) {
    this.#ids = ids;
  }

  /** Zips are opened only for answers that are still missing, so a backup never rivals the work. */
  async run(places: Place[], level = 1): Promise<void> {
    const named: Located[] = [];
    const zips: InnerZip[] = [];
    for (const { folder, prefix, cost } of places) {
      for (const { path, entry } of walk(folder, prefix)) {
        if (exerciseNamedBy(path, this.#ids)) named.push({ path, entry });
        else if (isZip(entry)) zips.push({ file: entry, path, cost: cost + entry.size() });
        else if (this.otherFiles.length < OTHER_FILES_KEPT) this.otherFiles.push({ path, entry });
      }
    }
    await this.#readAnswers(named);
    if (zips.length === 0 || this.answers.size === this.#ids.length) return;

    const opened: Place[] = [];
    for (const zip of zips.slice(0, ARCHIVE_LIMITS.zips + 1)) {
      try {
        opened.push(await this.#open(zip, level));
      } catch (error) {
        if (!(error instanceof ArchiveRefusal)) throw error;
        this.refusals.push(error);
      }
    }
    await this.run(opened, level + 1);
  }

  async #readAnswers(named: Located[]): Promise<void> {
    const paths = named.map(({ path }) => path);
    for (const id of this.#ids.filter((each) => !this.answers.has(each))) {
      const candidates = candidatesFor(id, paths);
      const only = named.find(({ path }) => path === candidates[0]);
      if (only) this.answers.set(id, refuseIfAmbiguous(candidates) ?? (await readAnswer(only)));
    }
  }

  async #open({ file, path, cost }: InnerZip, level: number): Promise<Place> {
    if (level > ARCHIVE_LIMITS.levels || ++this.#zipsOpened > ARCHIVE_LIMITS.zips)
      throw new ArchiveRefusal(path, "too-nested");
    if (this.#bytesOpened + cost > ARCHIVE_LIMITS.bytes)
      throw new ArchiveRefusal(path, "too-large");
    this.#bytesOpened += cost;
    const { openZip, fullAllowance } = await import("./zip.ts");
    const folder = await openZip(file, path, (this.#allowance ??= fullAllowance()));
    return { folder, prefix: `${path}/`, cost };
  }
}

/** The answers to these exercises, at any depth and inside zips. No other file is read. */
export async function findAnswers(ids: readonly string[], folder: Folder): Promise<Found> {
  const search = new Search(ids);
  await search.run([{ folder, prefix: "", cost: 0 }]);
  return search;
}

/** The folder or zip that the user named. */
export async function openPath(path: string): Promise<Folder> {
  const entry = entryOnDisk(path);
  return entry.kind === "folder" ? entry : (await import("./zip.ts")).openZip(entry, path);
}

/** Someone's folder or zip, or a single answer file. */
export async function readSubmission(course: Course, path: string): Promise<Submission> {
  const ids = course.exercises.map(({ id }) => id);
  const entry = entryOnDisk(path);
  const folder = exerciseNamedBy(entry.name, ids) ? folderOf("", [entry]) : await openPath(path);
  // A zip of solutions/ stands for that folder, just as the folder does when it is named itself.
  const [only, other] = entry.kind === "file" ? contentsOf(folder) : [];
  const root = only?.kind === "folder" && isSolutions(only) && !other ? only : folder;
  const { answers, refusals } = await findAnswers(ids, root);
  if (answers.size === 0 && refusals[0]) throw refusals[0];
  return answers;
}
