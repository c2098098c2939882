import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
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

/** A reader, or a run that is killed half way, finds the old file or the new one, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw Object.assign(error as Error, { path });
  }
}
