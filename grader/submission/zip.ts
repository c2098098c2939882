// A zip as a folder. Opening it reads only its table of contents, and nothing is ever unpacked to disk.
import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { messageOf } from "../support/errors.ts";
import { buffered, inflated, slice, type Bytes } from "./bytes.ts";
import { ARCHIVE_LIMITS, ArchiveRefusal } from "./refusal.ts";
import type { Entry, File, Folder } from "./tree.ts";

const [STORED, DEFLATED] = [0, 8];
const UTF8_FLAG = 0x800;
const MADE_ON_UNIX = 3;
const [TYPE_BITS, ORDINARY_FILE] = [0o170000, 0o100000];
const DIRECTORY_RECORD = Buffer.from("PK\x01\x02");
/** Names are all that stays in memory. This is ample for a zip at the limit of entries. */
const MAX_NAME_BYTES = 128 * 1024 ** 2;

/** What is left of the limits. The zips within one submission share one allowance. */
export const fullAllowance = () => ({
  entries: ARCHIVE_LIMITS.entries as number,
  names: MAX_NAME_BYTES,
});
export type Allowance = ReturnType<typeof fullAllowance>;

/** The few fields of yauzl's entry that are needed later. A folder's path ends in a slash. */
type Listed = { path: string; isLink: boolean } & Pick<
  yauzl.Entry,
  | "compressionMethod"
  | "compressedSize"
  | "uncompressedSize"
  | "crc32"
  | "relativeOffsetOfLocalHeader"
>;

class Reader extends yauzl.RandomAccessReader {
  readonly bytes: Bytes;

  constructor(bytes: Bytes) {
    super();
    this.bytes = buffered(bytes);
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    this.bytes
      .read(position, length)
      .then((part) => done(null, part.copy(target, offset)))
      .catch(done);
  }
}

function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields, versionMadeBy }: yauzl.Entry) {
  // macOS and Info-ZIP write UTF-8 without saying so.
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : generalPurposeBitFlag & ~UTF8_FLAG;
  const path = yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, true);
  const usesSlashes = versionMadeBy >> 8 === MADE_ON_UNIX && path.includes("/");
  return (usesSlashes ? path : path.replaceAll("\\", "/")).replace(
    /(?<=^|\/)(\.\/+)+|(?<=\/)\/+/g,
    "",
  );
}

/** Groups paths one level at a time, so that a zip's folders cost nothing until they are listed. */
function folderIn(
  name: string,
  all: Listed[],
  offset: number,
  toFile: (name: string, listed: Listed) => File,
): Folder {
  const list = () => {
    const entries: Entry[] = [];
    const folders = new Map<string, Listed[]>();
    for (const listed of all) {
      const slash = listed.path.indexOf("/", offset);
      const name = listed.path.slice(offset, slash < 0 ? undefined : slash);
      if (slash >= 0 && !folders.has(name)) folders.set(name, []);
      if (slash >= 0) folders.get(name)!.push(listed);
      else if (name) entries.push(listed.isLink ? { kind: "link", name } : toFile(name, listed));
    }
    for (const [name, below] of folders)
      entries.push(folderIn(name, below, offset + name.length + 1, toFile));
    return entries;
  };
  return { kind: "folder", name, list };
}

class Archive {
  readonly #label: string;
  readonly #zip: yauzl.ZipFile;
  readonly #bytes: Bytes;

  constructor(label: string, zip: yauzl.ZipFile, bytes: Bytes) {
    this.#label = label;
    this.#zip = zip;
    this.#bytes = bytes;
  }

  async list(allowance: Allowance): Promise<Listed[]> {
    if (this.#zip.entryCount > allowance.entries) throw new ArchiveRefusal(this.#label, "too-many");
    allowance.entries -= this.#zip.entryCount;
    const all: Listed[] = [];
    let unpackedBytes = 0;
    for await (const entry of this.#zip.eachEntry()) {
      allowance.names -= entry.fileNameLength + entry.extraFieldLength;
      if (allowance.names < 0) throw new ArchiveRefusal(this.#label, "long-names");
      unpackedBytes += entry.uncompressedSize;
      if (unpackedBytes > ARCHIVE_LIMITS.bytes) throw new ArchiveRefusal(this.#label, "too-large");
      if (entry.isEncrypted()) throw new ArchiveRefusal(this.#label, "encrypted");
      const path = pathOf(entry);
      // Some tools list the zip's own root as "/".
      if (path !== "/" && yauzl.validateFileName(path.replaceAll("\\", "/")))
        throw new ArchiveRefusal(this.#label, "outside", path);
      // The bulk of any large zip, and never looked at.
      if (/\/node_modules\/./.test(path)) continue;

      const type = (entry.externalFileAttributes >>> 16) & TYPE_BITS;
      all.push({
        path,
        isLink: entry.versionMadeBy >> 8 === MADE_ON_UNIX && type !== 0 && type !== ORDINARY_FILE,
        compressionMethod: entry.compressionMethod,
        compressedSize: entry.compressedSize,
        uncompressedSize: entry.uncompressedSize,
        crc32: entry.crc32,
        relativeOffsetOfLocalHeader: entry.relativeOffsetOfLocalHeader,
      });
    }
    // Old tools let the count wrap at 65,536, which would lose the other entries unnoticed.
    if (DIRECTORY_RECORD.equals(await this.#bytes.read(Number(this.#zip.readEntryCursor), 4)))
      throw new ArchiveRefusal(this.#label, "damaged", "it has more entries than it declares");
    return all;
  }

  file(name: string, listed: Listed): File {
    const open = () => blaming(this.#label, () => this.#open(listed));
    const read = async () => {
      const content = await (await open()).read(0, listed.uncompressedSize + 1);
      if (content.length === listed.uncompressedSize && crc32(content) === listed.crc32)
        return content;
      throw new ArchiveRefusal(this.#label, "damaged", `${name} has the wrong size or checksum`);
    };
    return {
      kind: "file",
      name,
      size: () => listed.uncompressedSize,
      open,
      read: () => blaming(this.#label, read),
    };
  }

  async #open(listed: Listed): Promise<Bytes> {
    const { compressionMethod, compressedSize, uncompressedSize } = listed;
    if (compressionMethod !== STORED && compressionMethod !== DEFLATED)
      throw new ArchiveRefusal(this.#label, "compression");
    // Deflate never grows data this much, but padding could keep the inflater busy for nothing.
    if (compressedSize > 2 * uncompressedSize + 1024)
      throw new ArchiveRefusal(this.#label, "damaged", "a file's sizes disagree");
    const header = await this.#zip.readLocalFileHeaderPromise(listed as Listed & yauzl.Entry, {
      minimal: true,
    });
    const data = slice(this.#bytes, header.fileDataStart, compressedSize);
    return compressionMethod === STORED ? data : inflated(data);
  }
}

/** Whatever yauzl or zlib cannot make sense of is the archive's fault. A failing disk is not. */
async function blaming<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ArchiveRefusal || (error as NodeJS.ErrnoException).syscall) throw error;
    const message = messageOf(error);
    if (message.startsWith("End of central directory")) throw new ArchiveRefusal(label, "not-zip");
    if (message.includes("encryption")) throw new ArchiveRefusal(label, "encrypted");
    throw new ArchiveRefusal(label, "damaged", message.split(/[.:]/, 1)[0]);
  }
}

/** `label` is what a refusal calls the zip. */
export function openZip(file: File, label: string, allowance = fullAllowance()): Promise<Folder> {
  return blaming(label, async () => {
    if (file.size() > ARCHIVE_LIMITS.bytes) throw new ArchiveRefusal(label, "too-large");
    const reader = new Reader(slice(await file.open(), 0, file.size()));
    const options = { autoClose: false, decodeStrings: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, file.size(), options);
    const archive = new Archive(label, zip, reader.bytes);
    return folderIn(file.name, await archive.list(allowance), 0, (name, listed) =>
      archive.file(name, listed),
    );
  });
}
