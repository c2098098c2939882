// Zips are written by hand here, because a library refuses to make the faulty ones.
import { crc32, deflateRawSync } from "node:zlib";

const fields = (...pairs) =>
  Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(width);
      bytes.writeUIntLE(value, 0, Math.min(width, 6));
      return bytes;
    }),
  );

/** Each entry is `{ name, content }`, and may override what its headers declare. */
export function zipOfEntries(entries, declaredCount = entries.length) {
  const [files, directory] = [[], []];
  let offset = 0;
  for (const { name, content = "", method = 8, flags = 0, mode, ...declared } of entries) {
    const [path, plain] = [Buffer.from(name), Buffer.from(content)];
    const data = method === 8 ? deflateRawSync(plain) : plain;
    const { size = plain.length, crc = crc32(plain) } = declared;
    // prettier-ignore
    const shared = fields([2, 20], [2, flags], [2, method], [4, 0], [4, crc], [4, data.length], [4, size], [2, path.length], [2, 0]);
    const madeBy = fields([2, mode ? 0x314 : 0x14]);
    const place = fields([6, 0], [2, 0], [2, mode ?? 0], [4, offset]);
    files.push(Buffer.from("PK\x03\x04"), shared, path, data);
    directory.push(Buffer.from("PK\x01\x02"), madeBy, shared, place, path);
    offset += 4 + shared.length + path.length + data.length;
  }
  const listing = Buffer.concat(directory);
  // prettier-ignore
  const zip64 = [
    Buffer.from("PK\x06\x06"), fields([8, 44], [12, 0], [8, declaredCount], [8, declaredCount], [8, listing.length], [8, offset]),
    Buffer.from("PK\x06\x07"), fields([4, 0], [8, offset + listing.length], [4, 1]),
  ];
  const count = Math.min(declaredCount, 0xffff);
  return Buffer.concat([
    ...files,
    listing,
    ...(declaredCount > 0xffff ? zip64 : []),
    Buffer.from("PK\x05\x06"),
    fields([4, 0], [2, count], [2, count], [4, listing.length], [4, offset], [2, 0]),
  ]);
}

export const zipOf = (files) =>
  zipOfEntries(Object.entries(files).map(([name, content]) => ({ name, content })));
