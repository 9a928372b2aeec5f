import { parseFileName } from "../../src/release/distributions/file-name.ts";
import { parseFields } from "../../src/release/distributions/metadata.ts";

/** The facts about a file of demo 1.0 in dist/, with more `headers` in its metadata. */
export function built(name, { headers = "", ...rest } = {}) {
  const file = `dist/${name}`;
  return {
    file,
    fileNameVersion: parseFileName(name, "demo")?.version,
    metadataName: "demo",
    metadataVersion: "1.0",
    fields: parseFields(headers, { file }),
    members: [],
    pointers: [],
    ...rest,
  };
}

export const inDist = (...files) => ({ distributions: { folder: "dist", files } });

/** What Git LFS leaves in place of a file. */
export const lfsPointer = (size = 12345) =>
  `version https://git-lfs.github.com/spec/v1\noid sha256:${"4d".repeat(32)}\nsize ${size}\n`;
