import {
  foldersUpFrom
} from "./project-manifests-folders.js";
import {
  normalizeName
} from "./project-build-system.js";
import {
  replaceVersion
} from "./project-manifests-field.js";
import {
  originAt
} from "./project-text.js";
import {
  LimitError
} from "./errors.js";

// src/project/manifests/uv-lock.ts
import path from "node:path";
var ENTRY = /\[\[package\]\]\r?\nname = "[^"]*"\r?\nversion = "([^"\n]*)"\r?\nsource = \{ (?:editable|virtual|directory) =/dy;
function uvLockField(file, { name }) {
  const span = name === void 0 ? void 0 : versionSpan(file.text, name);
  if (!span) return void 0;
  return {
    version: file.text.slice(span.start, span.end),
    // Counting the lines costs more than the search, and only a finding needs them.
    get origin() {
      return originAt(file, span.start);
    },
    edit: (version) => replaceVersion(file, [span], version)
  };
}
function lockedVersion(project) {
  const { files, folder } = project;
  const lock = foldersUpFrom(files, folder).map((each) => path.join(each, "uv.lock")).find((each) => files.isFile(each));
  if (lock === void 0) return void 0;
  try {
    const text = files.tryBytes(lock)?.toString("latin1") ?? "";
    return uvLockField({ path: lock, name: files.nameOf(lock), text, encoding: "latin-1", bom: false }, project);
  } catch (error) {
    if (error instanceof LimitError) return void 0;
    throw error;
  }
}
function versionSpan(text, name) {
  const line = `
name = "${normalizeName(name)}"`;
  const entry = new RegExp(ENTRY);
  for (let at = text.indexOf(line); at >= 0; at = text.indexOf(line, at + 1)) {
    entry.lastIndex = text.lastIndexOf("\n", at - 1) + 1;
    const span = entry.exec(text)?.indices?.[1];
    if (span) return { start: span[0], end: span[1] };
  }
  return void 0;
}

export {
  uvLockField,
  lockedVersion
};
