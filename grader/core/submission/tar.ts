// A tar as a folder. It has no index, and gzip cannot seek, so it is read once from end to end and
// the files that may be wanted stay in memory, one copy of each. Nothing is ever unpacked to disk.
import { createHash } from "node:crypto";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { extract, type Extract, type Header } from "tar-stream";
import { LIMITS } from "../model/limits.ts";
import { blocksOf, buffered, bytesOf, inflated, slice, type Bytes } from "./bytes.ts";
import { Listing, type Allowance } from "./listing.ts";
import { ArchiveRefusal, blaming } from "./refusal.ts";
import { ARCHIVE, type File, type Folder } from "./tree.ts";

const BLOCK = 512;
const MAX_PAX_BYTES = 64 * 1024;
/** Latin-1 hands over each name's bytes as they are. tar-stream's types omit both options. */
const OPTIONS: object = { filenameEncoding: "latin1", allowUnknownFormat: true };

type TarEntry = Extract extends AsyncIterable<infer Entry> ? Entry : never;

/** An entry's offset is that of its header. */
const contentStart = ({ offset }: TarEntry) => offset + BLOCK;

const isWorthKeeping = ({ name, size }: Header) =>
  !/(^|\/)\.git\//.test(name) && (size <= LIMITS.fileBytes || ARCHIVE.test(name));

class Tar {
  readonly #label: string;
  readonly #allowance: Allowance;
  readonly #packed: Bytes;
  readonly #isGzipped: boolean;
  /** For what was not kept. Reading on is cheap, and reading back starts again from the top. */
  readonly #unpacked: Bytes;
  readonly #kept = new Map<string, Buffer>();
  #length = 0;

  constructor(label: string, allowance: Allowance, packed: Bytes, isGzipped: boolean) {
    this.#label = label;
    this.#allowance = allowance;
    this.#packed = packed;
    this.#isGzipped = isGzipped;
    this.#unpacked = buffered(isGzipped ? inflated(packed, "gzip") : packed);
  }

  async list(): Promise<Listing> {
    const listing = new Listing(this.#label, this.#allowance);
    const entries = extract(OPTIONS);
    const blocks = Readable.from(this.#blocks(), { highWaterMark: 1 });
    blocks.on("error", (error) => entries.destroy(error)).pipe(entries);
    let end = 0;
    try {
      for await (const entry of entries) {
        await this.#add(listing, entry, await this.#pathOf(entry, end));
        const size = entry.header.type === "directory" ? 0 : entry.header.size;
        end = contentStart(entry) + Math.ceil(size / BLOCK) * BLOCK;
      }
    } finally {
      blocks.destroy();
    }
    // Cut between two files, a tar looks whole but for the empty block that should close it.
    if (this.#length < end + BLOCK) throw new Error("it was cut short");
    return listing;
  }

  async *#blocks(): AsyncGenerator<Buffer> {
    const packed = Readable.from(blocksOf(this.#packed), { highWaterMark: 1 });
    const blocks = this.#isGzipped
      ? pipeline(packed, createGunzip({ chunkSize: 256 * 1024 }), () => {})
      : packed;
    for await (const block of blocks as AsyncIterable<Buffer>) {
      this.#length += block.length;
      this.#allowance.streamed -= block.length;
      if (this.#allowance.streamed < 0) throw new ArchiveRefusal(this.#label, "too-large");
      if (block.length > 0) yield block;
    }
  }

  /** A pax path should be UTF-8, and tar-stream loses the bytes of one that is not. */
  async #pathOf(entry: TarEntry, headersStart: number) {
    const { name, pax, type } = entry.header as Header & { pax?: { path?: string } };
    const slash = type === "directory" && !name.endsWith("/") ? "/" : "";
    if (!pax?.path) return Buffer.from(name + slash, "latin1");
    if (!name.includes("\uFFFD")) return Buffer.from(name + slash);
    const length = Math.min(contentStart(entry) - headersStart, MAX_PAX_BYTES);
    const headers = (await this.#unpacked.read(headersStart, length)).toString("latin1");
    const path = /\d path=([^\n]*)\n/.exec(headers)?.[1];
    if (!path) throw new Error("a name cannot be read");
    return Buffer.from(path + slash, "latin1");
  }

  async #add(listing: Listing, entry: TarEntry, path: Buffer): Promise<void> {
    const { size, type } = entry.header;
    const isFile = type === "file" || type === "contiguous-file";
    let bytes = slice(this.#unpacked, contentStart(entry), size);
    const isListed = listing.add({
      path,
      size,
      isFromUnix: true,
      toEntry: (name) => (isFile ? fileOf(name, size, bytes) : { kind: "link", name }),
    });
    if (isListed && isFile && isWorthKeeping(entry.header)) {
      if (size <= this.#allowance.kept) bytes = bytesOf(await this.#keep(entry, size));
      else if (this.#isGzipped) throw new ArchiveRefusal(this.#label, "too-much-kept");
    }
    entry.resume();
  }

  async #keep(entry: TarEntry, size: number): Promise<Buffer> {
    const content = Buffer.alloc(size);
    let filled = 0;
    for await (const part of entry) filled += (part as Buffer).copy(content, filled);
    const hash = createHash("sha256").update(content).digest("base64");
    if (!this.#kept.has(hash)) {
      this.#allowance.kept -= size;
      this.#kept.set(hash, content);
    }
    return this.#kept.get(hash)!;
  }
}

const fileOf = (name: string, size: number, bytes: Bytes): File => ({
  kind: "file",
  name,
  size: () => size,
  open: async () => bytes,
  read: () => bytes.read(0, size),
});

export function openTar(
  file: File,
  label: string,
  allowance: Allowance,
  isGzipped: boolean,
): Promise<Folder> {
  const damaged = (message: string) => new ArchiveRefusal(label, "damaged-tar", message);
  return blaming(damaged, async () => {
    const packed = slice(await file.open(), 0, file.size());
    return (await new Tar(label, allowance, packed, isGzipped).list()).toFolder(file.name);
  });
}
