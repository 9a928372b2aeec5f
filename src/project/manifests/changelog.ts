import { quote, WriteError } from "../../errors.ts";
import type { Project } from "../project.ts";
import { originAt, rewrite, type TextFile } from "../text.ts";
import type { VersionField } from "./field.ts";
import { type Heading, headingsOf } from "./headings.ts";
import { sameVersion } from "./spelling.ts";

/** Only the top of a changelog matters, however long its history. */
const MAX_SEARCHED = 1024 * 1024;
const MAX_TITLE_LENGTH = 500;
const UNRELEASED = /\b(unreleased|not yet released|in development|upcoming|tbd)\b/i;
const VERSION = /(?<![\d.])(?:\d+!)?\d+\.\d+(?:[.+_-]?[a-z\d])*/i;
const DATE = /\d{4}-\d\d-\d\d/;

/** Besides the project's name, only these may come before the version, so "Drop Python 3.8" is no release. */
const LEADING_WORDS = "v ver version release released changes changelog notes new what whats s in for".split(" ");

/** A release's heading, split around the version. */
interface Release {
  readonly heading: Heading;
  readonly before: string;
  readonly version: string;
  readonly after: string;
}

/**
 * The top release's heading. An edit never relabels it, since its notes belong to that release: the notes under
 * "Unreleased" get a heading for the new version.
 */
export function changelogField(file: TextFile, { name = "" }: Project): VersionField | undefined {
  const words = new Set([...LEADING_WORDS, ...wordsOf(name)]);
  let pending: Heading | undefined;
  for (const heading of headingsOf(file.text.slice(0, MAX_SEARCHED))) {
    if (heading.title.length > MAX_TITLE_LENGTH) continue;
    const release = releaseOf(heading, words);
    // A release's codename or link may hold any word.
    const isDated = release !== undefined && DATE.test(heading.title);
    if (UNRELEASED.test(heading.title) && !isDated) pending ??= heading;
    else if (release) return releaseField(file, release, pending);
  }
  return undefined;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]+/g) ?? [];
}

function releaseOf(heading: Heading, words: ReadonlySet<string>): Release | undefined {
  const title = withoutLinks(heading.title);
  const found = VERSION.exec(title);
  if (!found) return undefined;
  const before = title.slice(0, found.index);
  if (!wordsOf(before).every((word) => words.has(word))) return undefined;
  return { heading, before, version: found[0], after: title.slice(found.index + found[0].length) };
}

/** `[text](address)` and `` `text <address>`_ `` as their text, and no HTML. */
function withoutLinks(title: string): string {
  return title
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1")
    .replace(/`([^`<]*) <[^<>]*>`_+/g, "$1")
    .replace(/<[^<>]*>/g, "");
}

function releaseField(file: TextFile, top: Release, pending: Heading | undefined): VersionField {
  const origin = originAt(file, top.heading.start);
  return {
    version: top.version,
    origin,
    edit(version, now) {
      if (sameVersion(top.version, version)) return rewrite(file, file.text);
      if (pending) return rewrite(file, openRelease(file.text, pending, top, version, now));
      throw new WriteError(
        `The changelog has no notes for ${quote(version)}: its top heading is for ${quote(top.version)}.`,
        'Put the new notes above it, under a heading "Unreleased" or one with the new version.',
        origin,
      );
    },
  };
}

function openRelease(text: string, pending: Heading, top: Release, version: string, now: Date): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const heading = pending.retitled(titleLike(top, version, now), lineEnd);
  // "Unreleased" stays for the next notes, but "1.3.0 (unreleased)" has served its purpose.
  const isNumbered = VERSION.test(withoutLinks(pending.title));
  const head = isNumbered ? text.slice(0, pending.start) : text.slice(0, pending.end) + lineEnd + lineEnd;
  return head + heading + withCompareLink(text.slice(pending.end), top.version, version, lineEnd);
}

/** The last release's title with the new version and today's date, and without any other text of its own. */
function titleLike({ before, after }: Release, version: string, now: Date): string {
  const hasOwnText = /[\p{L}\d]/u.test(after.replace(DATE, ""));
  const ending = hasOwnText ? (/^[\]*`_]*/.exec(after)?.[0] ?? "") : after;
  const dated = (part: string): string => part.replace(DATE, now.toISOString().slice(0, 10));
  return dated(before) + version + dated(ending);
}

/** Keep a Changelog ends with `[Unreleased]: …/compare/v1.2.0...HEAD` and one such link for each release. */
function withCompareLink(text: string, old: string, version: string, lineEnd: string): string {
  return text.replace(/^(\[unreleased\]: )(\S*)$/im, (line, label: string, address: string) => {
    const ending = `${old}...HEAD`;
    const [base, tagPrefix] = address.slice(0, -ending.length).split("/compare/");
    if (!address.endsWith(ending) || tagPrefix === undefined) return line;
    const since = `${base}/compare/${tagPrefix}`;
    return `${label}${since}${version}...HEAD${lineEnd}[${version}]: ${since}${old}...${tagPrefix}${version}`;
  });
}
