import { buffer } from "node:stream/consumers";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import tar from "tar-stream";

export function metadata(version, name = "demo") {
  return `Metadata-Version: 2.4\nName: ${name}\nVersion: ${version}\n\nVersion: 9.9 is only the description.\n`;
}

/** Little-endian fields, each given as `[bytes, value]`. */
function record(...fields) {
  const parts = fields.map(([bytes, value]) => {
    const part = Buffer.alloc(bytes);
    part.writeUIntLE(value, 0, Math.min(bytes, 6));
    return part;
  });
  return Buffer.concat(parts);
}

/** A zip of `{ path: content }`. `claims` makes it lie about each member's `size` or `crc`, or about their `count`. */
export function zipOf(files, claims = {}) {
  const members = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes);
    const sizes = record([4, claims.crc ?? crc32(bytes)], [4, packed.length], [4, claims.size ?? bytes.length]);
    const shared = Buffer.concat([record([2, 20], [2, 0x800], [2, 8], [4, 0]), sizes, record([4, name.length])]);
    members.push(Buffer.concat([record([4, 0x04034b50]), shared, name, packed]));
    directory.push(Buffer.concat([record([4, 0x02014b50], [2, 20]), shared, record([10, 0], [4, offset]), name]));
    offset += members.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const count = claims.count ?? directory.length;
  const zip64 = record([4, 0x06064b50], [8, 44], [12, 0], [8, count], [8, count], [8, listing.length], [8, offset]);
  const locator = record([4, 0x07064b50], [4, 0], [8, offset + listing.length], [4, 1]);
  const end = record([4, 0x06054b50], [4, 0], [4, 0xffffffff], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...members, listing, zip64, locator, end]);
}

export function wheelOf(version, name = "demo") {
  return zipOf({ [`${name}/__init__.py`]: "", [`${name}-${version}.dist-info/METADATA`]: metadata(version, name) });
}

export async function tarOf(files) {
  const pack = tar.pack();
  for (const [name, content] of Object.entries(files)) pack.entry({ name, mtime: new Date(0) }, content);
  pack.finalize();
  return buffer(pack);
}

export async function sdistOf(version, name = "demo") {
  return gzipSync(await tarOf({ [`${name}-${version}/PKG-INFO`]: metadata(version, name) }));
}

/** A small .tar.gz whose one member is so many MiB of zeros. Gzip streams can be joined, so little is packed here. */
export function tarBomb(name, mebibytes) {
  const pack = tar.pack();
  pack
    .on("error", () => {})
    .entry({ name, size: mebibytes * 2 ** 20 })
    .on("error", () => {})
    .write(Buffer.alloc(1));
  return new Promise((resolve) => {
    pack.once("data", (header) => {
      pack.destroy();
      resolve(Buffer.concat([gzipSync(header.subarray(0, 512)), zerosGzipped(mebibytes)]));
    });
  });
}

export function zerosGzipped(mebibytes) {
  return Buffer.concat(Array(mebibytes).fill(gzipSync(Buffer.alloc(2 ** 20))));
}
