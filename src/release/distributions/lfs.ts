/** A pointer is three short lines: the format, a SHA-256 and the real file's size. */
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\noid sha256:[\da-f]{64}\r?\nsize \d+\r?\n$/;

/** Spares reading nearly every file. */
export function hasPointerSize(bytes: number): boolean {
  return bytes >= 126 && bytes <= 144;
}

/** Whether this is what Git LFS leaves in place of a file that it has not downloaded. */
export function isLfsPointer(content: Buffer): boolean {
  return POINTER.test(content.toString("latin1"));
}
