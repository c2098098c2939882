import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/**
 * Every entry below `root` that is not a folder, sorted, as relative paths with forward slashes.
 * Links are listed but never followed.
 */
export function listFiles(root: string, skipsFolder: (name: string) => boolean): string[] {
  return readdirSync(root, { withFileTypes: true })
    .flatMap((entry) => {
      if (!entry.isDirectory()) return [entry.name];
      if (skipsFolder(entry.name)) return [];
      return listFiles(join(root, entry.name), skipsFolder).map((path) => `${entry.name}/${path}`);
    })
    .toSorted();
}

export const holdsFiles = (folder: string) =>
  existsSync(folder) && listFiles(folder, () => false).length > 0;

// These two stand in for Node's own synchronous `rm`, which before 24.13.1 does nothing, or crashes,
// on a Windows path that is not ASCII.

/** Removes a file or a link, if it is there. */
export function removeFile(path: string): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
}

/** Removes whatever is at `path`, with all that it holds. Links are never followed. */
export function removeTree(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return removeFile(path);
  for (const name of readdirSync(path)) removeTree(join(path, name));
  rmdirSync(path);
}

/** For tidying up, so it never fails: a folder that is gone, in use or not empty is left as it is. */
export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {}
}

const draftOf = (path: string) => `${path}.${process.pid}.tmp`;

/** Writes every file in full before it renames any into place, so a full disk changes none. */
export function writeTogether(
  files: readonly (readonly [string, string | Uint8Array])[],
  mode?: number,
): void {
  for (const [path] of files) mkdirSync(dirname(path), { recursive: true });
  let path, content;
  try {
    for ([path, content] of files) writeFileSync(draftOf(path), content, { mode });
    for ([path] of files) renameSync(draftOf(path), path);
  } catch (error) {
    for (const [each] of files) removeFile(draftOf(each));
    throw Object.assign(error as Error, { path });
  }
}

/** A reader, or a run that is killed half way, finds the old file or the new one, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  writeTogether([[path, content]]);
}
