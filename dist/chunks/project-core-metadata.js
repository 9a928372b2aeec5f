import {
  originAt
} from "./project-text.js";
import {
  ConfigurationError
} from "./errors.js";

// src/project/core-metadata.ts
function metadataHeader(text, name) {
  const [headers = ""] = text.split(/\r?\n\r?\n/, 1);
  const found = new RegExp(`^${name}:(.*)$`, "im").exec(headers);
  return found ? { value: (found[1] ?? "").trim(), offset: found.index } : void 0;
}
function readPkgInfo(files, path) {
  const file = files.tryRead(path);
  if (!file) return void 0;
  const header = metadataHeader(file.text, "Version");
  if (header) return { version: header.value, origin: originAt(file, header.offset) };
  throw new ConfigurationError("There is no Version field.", "Delete the file, or build the sdist again.", {
    file: file.name
  });
}

export {
  metadataHeader,
  readPkgInfo
};
