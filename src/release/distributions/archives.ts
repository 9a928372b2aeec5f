import { createReadStream, readSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { type Readable, Transform } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import zlib from "node:zlib";
import tar from "tar-stream";
import yauzl from "yauzl";
import { LimitError } from "../../errors.ts";
import { hasPointerSize, isLfsPointer } from "./lfs.ts";

const MIB = 1024 * 1024;
const MAX_MEMBERS = 200_000;
const MAX_PATH_LENGTH = 1024;
const MAX_MEMBER_BYTES = 16 * MIB;
const MAX_UNPACKED_BYTES = 2048 * MIB;
// Text packs about tenfold and deflate cannot pass a thousandfold, which only filler comes near.
const MAX_PACKING_RATIO = 200;
const RATIO_APPLIES_FROM_BYTES = 128 * MIB;

export interface Contents {
  /** That of the one member whose path matches; undefined if none does. */
  metadata: Buffer | undefined;
  /** The paths of the members, without the folders' own entries. */
  readonly members: string[];
  /** Those that hold a Git LFS pointer. */
  readonly pointers: string[];
}

/** Nothing is unpacked to disk. */
export type ArchiveReader = (archive: string, metadataPath: RegExp) => Promise<Contents>;

type ReadCallback = (error: Error | null) => void;
type TarBody = tar.ExtractEvents["entry"][1];

/** yauzl's own file reader throws outside any promise when a damaged archive names an impossible position. */
class ZipSource extends yauzl.RandomAccessReader {
  readonly #path: string;
  readonly #file: FileHandle;

  constructor(path: string, file: FileHandle) {
    super();
    this.#path = path;
    this.#file = file;
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return createReadStream(this.#path, { start, end: end - 1 });
  }

  override read(into: Buffer, offset: number, length: number, position: number, done: ReadCallback): void {
    let failure: Error | null = null;
    try {
      if (readSync(this.#file.fd, into, offset, length, position) < length) failure = new Error("it ends too early");
    } catch (error) {
      failure = error as Error;
    }
    process.nextTick(done, failure);
  }
}

export const readZip: ArchiveReader = async (archive, metadataPath) => {
  const file = await open(archive);
  try {
    const { size } = await file.stat();
    const zip = await yauzl.fromRandomAccessReaderPromise(new ZipSource(archive, file), size, { autoClose: false });
    checkMemberCount(zip.entryCount);
    const contents: Contents = { metadata: undefined, members: [], pointers: [] };
    for await (const entry of zip.eachEntry()) {
      // yauzl stops a member that outgrows its declared size, but leaves the checksum to us.
      const read = async (): Promise<Buffer> => buffer(await zip.openReadStreamPromise(entry));
      if (metadataPath.test(entry.fileName)) {
        checkWanted(entry.uncompressedSize, contents.metadata);
        contents.metadata = await read();
        // Node has crc32 from 20.15.
        if ("crc32" in zlib && zlib.crc32(contents.metadata) !== entry.crc32)
          throw new Error("its metadata fails the checksum");
      } else if (!entry.fileName.endsWith("/")) {
        const mayBePointer = hasPointerSize(entry.uncompressedSize) && entry.canDecodeFileData();
        addMember(contents, entry.fileName, mayBePointer ? await read() : undefined);
      }
    }
    return contents;
  } finally {
    await file.close();
  }
};

/** Reads to the end, where gzip keeps its checksum. */
export const readTar: ArchiveReader = async (archive, metadataPath) => {
  const packed = createReadStream(archive);
  const members = tar.extract();
  const contents: Contents = { metadata: undefined, members: [], pointers: [] };
  let count = 0;
  const visit = async ({ name, type, size }: tar.Header, body: TarBody): Promise<void> => {
    checkMemberCount(++count);
    checkUnpackedSize(size);
    if (type === "file" && metadataPath.test(name)) {
      checkWanted(size, contents.metadata);
      contents.metadata = await buffer(body);
    } else if (type === "file" && hasPointerSize(size)) {
      addMember(contents, name, await buffer(body));
    } else {
      if (type !== "directory") addMember(contents, name, undefined);
      body.resume();
    }
  };
  const refused = new Promise<never>((_resolve, reject) => {
    members.on("entry", (header, body, next) => {
      visit(header, body).then(
        () => next(),
        (error: Error) => {
          reject(error);
          members.destroy(error);
        },
      );
    });
  });
  const unpacked = pipeline(packed, zlib.createGunzip({ chunkSize: 256 * 1024 }), bombGuard(packed), members);
  await Promise.race([refused, unpacked]);
  return contents;
};

function addMember({ members, pointers }: Contents, name: string, content: Buffer | undefined): void {
  if (name.length > MAX_PATH_LENGTH) return;
  const member = name.replace(/^\.\//, "");
  members.push(member);
  if (content && isLfsPointer(content)) pointers.push(member);
}

function bombGuard(packed: { readonly bytesRead: number }): Transform {
  let size = 0;
  return new Transform({
    transform(chunk: Buffer, _encoding, pass): void {
      size += chunk.length;
      if (size > MAX_UNPACKED_BYTES) pass(tooLarge());
      else if (size <= Math.max(RATIO_APPLIES_FROM_BYTES, packed.bytesRead * MAX_PACKING_RATIO)) pass(null, chunk);
      else pass(pastLimit(`unpacks to more than ${MAX_PACKING_RATIO} times its size`));
    },
  });
}

function checkMemberCount(count: number): void {
  if (count > MAX_MEMBERS) throw pastLimit(`has more than ${MAX_MEMBERS} members`);
}

function checkUnpackedSize(size: number): void {
  if (size > MAX_UNPACKED_BYTES) throw tooLarge();
}

function checkWanted(size: number, earlier: Buffer | undefined): void {
  if (earlier) throw new Error("it has more than one metadata file");
  if (size > MAX_MEMBER_BYTES) throw pastLimit(`has more than ${MAX_MEMBER_BYTES / MIB} MiB of metadata`);
}

function tooLarge(): LimitError {
  return pastLimit(`unpacks to more than ${MAX_UNPACKED_BYTES / MIB} MiB`);
}

function pastLimit(what: string): LimitError {
  return new LimitError(`The archive ${what}, which is the limit.`, "Check what the build put in it.");
}
