import path from "node:path";
import { ConfigurationError, type Origin } from "../../../errors.ts";
import { isTable } from "../../../project/table.ts";
import { originAt, type TextFile } from "../../../project/text.ts";
import { splitRefNames, tagsInRefNames } from "../../shared/history/git-archival.ts";
import type { Reading } from "../../source.ts";
import type { Settings } from "./settings.ts";

const UNKNOWN = "0+unknown";

export function unknownVersion(cause: string, remedy: string, origin: Origin): Reading {
  const fallback = { message: `${cause}, so versioneer gives ${UNKNOWN}.`, remedy, ...origin };
  return { version: UNKNOWN, from: "versioneer's placeholder", origin, fallback };
}

/** The last quoted value that a line gives to the variable. */
function keyword(file: TextFile, name: string): string | undefined {
  const values = file.text.split(/\r\n?|\n/).flatMap((line) => {
    const [start, end] = [line.indexOf('"'), line.lastIndexOf('"')];
    return line.trimStart().startsWith(`${name} =`) && start < end ? [line.slice(start + 1, end)] : [];
  });
  return values.at(-1);
}

/** The version in the keywords of `_version.py`, once `git archive` has filled them in. */
export function fromKeywords(file: TextFile, { tagPrefix, release }: Settings): Reading | undefined {
  const refNames = keyword(file, "git_refnames")?.trim();
  if (refNames === undefined || refNames.startsWith("$Format")) return undefined;
  const origin = originAt(file, file.text.indexOf("git_refnames ="));
  const tags = tagsInRefNames(refNames);
  // Early releases of git did not mark tags, so any name with a digit stands in for one.
  const names = tags.length > 0 ? tags : splitRefNames(refNames).filter((name) => /\d/.test(name));
  const tag = names
    .sort()
    .find((name) => name.startsWith(tagPrefix) && (release < 20 || /^\d/.test(name.slice(tagPrefix.length))));
  if (tag === undefined) {
    return unknownVersion("The archive was not made from a tagged commit", "Use a Git checkout instead.", origin);
  }
  const version = tag.slice(tagPrefix.length);
  const state = { tag, distance: 0, dirty: false, commit: keyword(file, "git_full")?.trim() };
  return { version, from: `tag ${tag}, as recorded in ${file.name}`, origin, state, baseVersion: version };
}

/** The version in the short `_version.py` of an sdist. */
export function fromShortFile(file: TextFile): Reading | undefined {
  const opening = /version_json = '''(?:\r\n?|\n)/.exec(file.text);
  const end = file.text.lastIndexOf("'''  # END VERSION_JSON");
  if (!opening || end <= opening.index) return undefined;
  const origin = originAt(file, opening.index);
  const record = tryJson(file.text.slice(opening.index + opening[0].length, end));
  const version = isTable(record) ? record.version : undefined;
  if (version === UNKNOWN)
    return unknownVersion("The sdist was built with no version", "Build it again from Git.", origin);
  if (typeof version === "string") return { version, from: file.name, origin };
  throw new ConfigurationError("version_json is not JSON with a version.", "Build the sdist again.", origin);
}

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The version in the name of the project's folder, or of one of the two above it. */
export function fromFolderName(folder: string, { table }: Settings): Reading | undefined {
  const prefix = table.string("parentdir_prefix");
  const names = [".", "..", "../.."].map((step) => path.basename(path.resolve(folder, step)));
  const name = prefix ? names.find((each) => each.startsWith(prefix)) : undefined;
  if (name === undefined) return undefined;
  return { version: name.slice(prefix?.length), from: "the folder's name", origin: table.origin("parentdir_prefix") };
}
