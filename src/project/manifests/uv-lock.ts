import path from "node:path";
import { LimitError, type Origin } from "../../errors.ts";
import { formatVersion, tryParseVersion } from "../../version/pep440.ts";
import { normalizeName } from "../build-system.ts";
import type { Checkout } from "../checkout.ts";
import type { Project } from "../project.ts";
import { originAt, type Span, type TextFile } from "../text.ts";
import { type Replacement, replaceSpans, type VersionField } from "./field.ts";
import { foldersUpFrom } from "./folders.ts";

/**
 * uv always writes an entry's first keys in this order, which saves parsing megabytes of TOML. Where it has locked
 * two packages of one name, each mention of them repeats those keys on one line.
 */
const AFTER_NAME = /(?:\r?\n|, )version = "([^"\n]*)"(?:\r?\n|, )source = \{ (\w+) = "([^"\n]*)"/dy;
const REQUIREMENT = /\{ (name = "[^"\n]*"), [^{}\n]*?specifier = "([^"\n]*)"/dg;
const LOCAL_SOURCES = ["editable", "virtual", "directory"];

interface Mention {
  /** Of the version. */
  readonly span: Span;
  readonly isEntry: boolean;
  /** Undefined for a package from an index, a URL or an archive. */
  readonly folder: string | undefined;
}

/** Undefined when the project has no entry, or one without a version, as uv writes for a dynamic version. */
export function uvLockField(file: TextFile, { name }: Project): VersionField | undefined {
  // A release of the same name from an index may be locked too.
  const local = mentionsOf(file, name).filter(({ folder }) => folder !== undefined);
  const span = local.find(({ isEntry }) => isEntry)?.span;
  if (!span) return undefined;
  return {
    version: file.text.slice(span.start, span.end),
    // Counting the lines costs more than the search, and only a finding needs them.
    get origin(): Origin {
      return originAt(file, span.start);
    },
    edit: (version) => replaceSpans(file, replacements(local, version)),
  };
}

/** What makes the lock hold a version for the project in this very folder. */
export function relock(file: TextFile, { name, folder }: Project, version: string): Replacement[] {
  const own = mentionsOf(file, name).filter((mention) => mention.folder === folder);
  return replacements(own, version).filter(({ start, end, text }) => file.text.slice(start, end) !== text);
}

/** The specifiers that the lock records where a project requires itself, as one extra may require another. */
export function ownPins({ text }: TextFile, name: string | undefined): Replacement[] {
  const key = `name = "${normalizeName(name ?? "")}"`;
  const pins: Replacement[] = [];
  for (let at = text.indexOf(`\n${key}`); at >= 0; at = text.indexOf(`\n${key}`, at + 1)) {
    const end = text.indexOf("\n[[package]]", at);
    for (const found of text.slice(at, end < 0 ? undefined : end).matchAll(REQUIREMENT)) {
      const [from = 0, to = 0] = found.indices?.[2] ?? [];
      if (found[1] === key) pins.push({ start: at + from, end: at + to, text: found[2] ?? "" });
    }
  }
  return pins;
}

/** The project's version in its own uv.lock or its workspace's. Cheap enough for every run. */
export function lockedVersion(project: Project): Pick<VersionField, "version" | "origin"> | undefined {
  const lock = readUvLock(project.files, findUvLock(project));
  return lock && uvLockField(lock, project);
}

/** Whether the project's lock has a package of this name from an index, so that only uv can lock another version. */
export function isLockedFromIndex(project: Project, name: string): boolean {
  const lock = readUvLock(project.files, findUvLock(project));
  return !!lock && mentionsOf(lock, name).some(({ folder }) => folder === undefined);
}

export function findUvLock({ files, folder }: Project): string | undefined {
  return foldersUpFrom(files, folder)
    .map((each) => path.join(each, "uv.lock"))
    .find((each) => files.isFile(each));
}

/** Undefined also for a lock that is too large to read. */
export function readUvLock(files: Checkout, lock: string | undefined): TextFile | undefined {
  if (lock === undefined) return undefined;
  try {
    // What is searched for is ASCII, so the text needs no decoding.
    const text = files.tryBytes(lock)?.toString("latin1") ?? "";
    return { path: lock, name: files.nameOf(lock), text, encoding: "latin-1", bom: false };
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** uv writes the normal form, without zero padding. */
function replacements(mentions: readonly Mention[], version: string): Replacement[] {
  const parsed = tryParseVersion(version);
  return mentions.map(({ span }) => ({ ...span, text: parsed ? formatVersion(parsed) : version }));
}

function mentionsOf({ text, path: lock, encoding }: TextFile, name: string | undefined): Mention[] {
  if (name === undefined) return [];
  const key = `name = "${normalizeName(name)}"`;
  const mentions: Mention[] = [];
  for (let at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
    AFTER_NAME.lastIndex = at + key.length;
    const found = AFTER_NAME.exec(text);
    const [start, end] = found?.indices?.[1] ?? [];
    if (start === undefined || end === undefined) continue;
    const [, , source = "", written = ""] = found ?? [];
    const place = encoding === "latin-1" ? Buffer.from(written, "latin1").toString() : written;
    const folder = LOCAL_SOURCES.includes(source) ? path.resolve(path.dirname(lock), place) : undefined;
    mentions.push({ span: { start, end }, isEntry: text[at - 1] === "\n", folder });
  }
  return mentions;
}
