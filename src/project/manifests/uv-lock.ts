import path from "node:path";
import { LimitError, type Origin } from "../../errors.ts";
import { normalizeName } from "../build-system.ts";
import type { Project } from "../project.ts";
import { originAt, type Span, type TextFile } from "../text.ts";
import { replaceVersion, type VersionField } from "./field.ts";
import { foldersUpFrom } from "./folders.ts";

/** uv always writes an entry's first keys in this order, which saves parsing megabytes of TOML. */
const ENTRY =
  /\[\[package\]\]\r?\nname = "[^"]*"\r?\nversion = "([^"\n]*)"\r?\nsource = \{ (?:editable|virtual|directory) =/dy;

/** Undefined when the project has no entry, or one without a version, as uv writes for a dynamic version. */
export function uvLockField(file: TextFile, { name }: Project): VersionField | undefined {
  const span = name === undefined ? undefined : versionSpan(file.text, name);
  if (!span) return undefined;
  return {
    version: file.text.slice(span.start, span.end),
    // Counting the lines costs more than the search, and only a finding needs them.
    get origin(): Origin {
      return originAt(file, span.start);
    },
    edit: (version) => replaceVersion(file, [span], version),
  };
}

/** The project's version in its own uv.lock or its workspace's. Cheap enough for every run. */
export function lockedVersion(project: Project): Pick<VersionField, "version" | "origin"> | undefined {
  const { files, folder } = project;
  const lock = foldersUpFrom(files, folder)
    .map((each) => path.join(each, "uv.lock"))
    .find((each) => files.isFile(each));
  if (lock === undefined) return undefined;
  try {
    // What is searched for is ASCII, so the text needs no decoding.
    const text = files.tryBytes(lock)?.toString("latin1") ?? "";
    return uvLockField({ path: lock, name: files.nameOf(lock), text, encoding: "latin-1", bom: false }, project);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** A release of the same name from an index may be locked too, so the entry must have a local source. */
function versionSpan(text: string, name: string): Span | undefined {
  const line = `\nname = "${normalizeName(name)}"`;
  const entry = new RegExp(ENTRY);
  for (let at = text.indexOf(line); at >= 0; at = text.indexOf(line, at + 1)) {
    entry.lastIndex = text.lastIndexOf("\n", at - 1) + 1;
    const span = entry.exec(text)?.indices?.[1];
    if (span) return { start: span[0], end: span[1] };
  }
  return undefined;
}
