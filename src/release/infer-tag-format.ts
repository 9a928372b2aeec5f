import type { TagRules } from "../sources/source.ts";
import type { Tag } from "../vcs/repository.ts";
import { compareVersions, tryParseVersion, type Version } from "../version/pep440.ts";
import { compareReleases, TagFormat } from "./tag-format.ts";

/** Words that say "this is a release", and name no project. */
const RELEASE_WORDS = "releases?|rel|version|ver|stable|final|pypi|python|py|r";
/** Words of tags that carry a version but release nothing. */
const OTHER_WORDS = /(^|[^a-z])(snapshot|nightly|dev|test|ci|build|backup|deploy|docs?|staging|tmp|old|pre)([^a-z]|$)/i;

/** What tells a project's own tags from its siblings'. */
export interface TagOwner {
  readonly name: string | undefined;
  /** From the repository's root, which is `.`. */
  readonly folder: string;
  /** Present when its tool reads tags. */
  readonly rules: TagRules | undefined;
  /** The version in its files, where it has one there. */
  readonly declared: Version | undefined;
  /** Whether the repository holds another project of this name. */
  hasSibling(name: string): boolean;
}

/** The tags that are spelled in one way. */
interface Family {
  readonly format: TagFormat;
  readonly versions: Version[];
}

/**
 * The format of a project's release tags: that of the most telling tag in `hints`, else that of its highest release,
 * else `v{version}`.
 */
export function inferTagFormat(
  owner: TagOwner,
  hints: readonly (string | undefined)[],
  tags: readonly Tag[],
): TagFormat {
  const formatOf = ownFormatReader(owner);
  const isReadable = (format: TagFormat): boolean => !owner.rules || readsExactly(owner.rules, format);
  const hinted = hints.flatMap((hint) => (hint === undefined ? [] : (formatOf(hint) ?? []))).find(isReadable);
  if (hinted) return hinted;
  const families = familiesAmong(tags, formatOf).filter(({ format }) => isReadable(format));
  const found =
    families.length > 0
      ? withHighestRelease(owner, families)
      : (onlyOtherFormat(owner, hints, tags) ?? siblingsFormat(owner, tags));
  const prefix = owner.rules?.prefix ?? "";
  const usual = new TagFormat(`${prefix}v`);
  return [found, usual, new TagFormat(prefix)].find((format) => format && isReadable(format)) ?? usual;
}

/** The names of the tags that look like releases of this project, whether or not its tool reads them. */
export function ownLookingTags(owner: TagOwner, tags: readonly Tag[]): string[] {
  const formatOf = ownFormatReader(owner);
  return tags.map(({ name }) => name).filter((name) => formatOf(name) !== undefined);
}

/** Whether a format could as well be any other project's. */
export function namesNoProject({ prefix }: TagFormat): boolean {
  return new RegExp(`^(${RELEASE_WORDS})?[-_/]?v?\\.?$`, "i").test(prefix);
}

function readsExactly(rules: TagRules, format: TagFormat): boolean {
  const read = rules.versionOf(format.nameFor("1.2.3"));
  // What a tool makes of its own prefix is for `build-differs` to judge.
  const isUsual = [rules.prefix, `${rules.prefix}v`].includes(format.prefix) && format.separator === ".";
  return isUsual ? read !== undefined : tryParseVersion(read ?? "")?.release.join(".") === "1.2.3";
}

/** Gives a function from a tag to its format, if the tag is spelled as one of this project's could be. */
function ownFormatReader(owner: TagOwner): (tag: string) => TagFormat | undefined {
  const { rules, name = "", folder } = owner;
  const words = name.split(/[-_.]+/).filter(Boolean);
  const fullNames = [
    words,
    ...(folder === "." ? [] : [folder, folder.replace(/.*\//, "")].map((each) => each.split(/[-_.]+/))),
  ];
  // A member such as acme-cli is often tagged cli-1.2.3.
  const shortNames = words.slice(1).map((_, index) => words.slice(index + 1));
  const anyOf = (names: string[][]): string =>
    names.map((parts) => parts.map(escapeRegex).join("[-_.]?")).join("|") || "(?!)";
  const stem = `(?:${anyOf(fullNames)}|${RELEASE_WORDS}|(${anyOf(shortNames)}))`;
  // A tool that is set to a prefix reads no other tags.
  const start = rules?.prefix
    ? new RegExp(`^${escapeRegex(rules.prefix)}v?(?=\\d)`)
    : new RegExp(`^(?:${stem}(?:[-_/@]|==)(?:(?:${RELEASE_WORDS})[-_/])?|${RELEASE_WORDS})?(?:v[._]?)?(?=\\d)`, "i");
  const siblings = new Map<string, boolean>();
  return (tag) => {
    const [prefix, shortName] = start.exec(tag) ?? [];
    if (prefix === undefined) return undefined;
    if (shortName !== undefined && !siblings.has(shortName)) siblings.set(shortName, owner.hasSibling(shortName));
    return siblings.get(shortName ?? "") ? undefined : formatAfter(prefix, tag);
  };
}

/** A bare number such as 20240101 is too weak a sign of a release. */
function formatAfter(prefix: string, tag: string): TagFormat | undefined {
  const format = new TagFormat(prefix, "", prefix !== "" && /^\d+_\d/.test(tag.slice(prefix.length)) ? "_" : ".");
  return (format.versionOf(tag)?.release.length ?? 0) > 1 ? format : undefined;
}

function familiesAmong(tags: readonly Tag[], formatOf: (tag: string) => TagFormat | undefined): Family[] {
  const families = new Map<string, Family>();
  for (const { name } of tags) {
    const format = formatOf(name);
    const version = format?.versionOf(name);
    if (!format || !version) continue;
    const family = families.get(String(format)) ?? { format, versions: [] };
    family.versions.push(version);
    families.set(String(format), family);
  }
  return [...families.values()];
}

function withHighestRelease({ folder, declared }: TagOwner, families: readonly Family[]): TagFormat | undefined {
  const releases = families.flatMap(({ format, versions }) => versions.map((version) => ({ format, version })));
  // Where one release has two tags, the usual spelling wins.
  const rank = ({ prefix }: TagFormat): number => ["", "v"].indexOf(prefix);
  releases.sort((a, b) => compareReleases(b.version, a.version) || rank(b.format) - rank(a.format));
  // A tag above the project's own version may be a sibling's, or be named after a date.
  const isPlausible = ({ format, version }: (typeof releases)[number]): boolean =>
    !declared || compareVersions(version, declared) <= 0 || (folder === "." && rank(format) >= 0);
  const best =
    releases.find(isPlausible) ?? releases.find(({ format }) => !namesNoProject(format) || rank(format) >= 0);
  return best?.format;
}

/** A repository's main project may use any prefix, such as an old name. That shows when all releases have it. */
function onlyOtherFormat(
  owner: TagOwner,
  hints: readonly (string | undefined)[],
  tags: readonly Tag[],
): TagFormat | undefined {
  if (owner.folder !== "." || owner.rules?.prefix) return undefined;
  const [only, ...others] = familiesAmong(tags, (tag) => {
    const [prefix] = /^.*?[-_/@]v?(?=\d+[._]\d)/.exec(tag) ?? [];
    return prefix === undefined || OTHER_WORDS.test(prefix) ? undefined : formatAfter(prefix, tag);
  });
  if (!only || others.length > 0 || only.versions.length < 2) return undefined;
  const { declared } = owner;
  const fitsProject = (version: Version | undefined): boolean =>
    !!version && (!declared || compareVersions(version, declared) === 0);
  const isHinted = hints.some((hint) => fitsProject(only.format.versionOf(hint ?? "")));
  const leadsUpToProject = !!declared && only.versions.every((version) => compareVersions(version, declared) <= 0);
  const isSiblings = owner.hasSibling(only.format.prefix.replace(/[-_/@]v?$/, ""));
  // A run that another version's tag of this spelling started is no sign either way.
  const isContradicted = !isHinted && hints.some((hint) => only.format.versionOf(hint ?? ""));
  return (isHinted || leadsUpToProject) && !isContradicted && !isSiblings ? only.format : undefined;
}

/** A new member follows its siblings: beside a-v1.0.0, b is tagged b-v0.1.0. */
function siblingsFormat({ name, folder, rules, hasSibling }: TagOwner, tags: readonly Tag[]): TagFormat | undefined {
  if (folder === "." || name === undefined || rules) return undefined;
  const stems = new Map(
    tags.flatMap((tag) => {
      const [, stem, joint] = /^(.+?)([-_/@]v?)\d+\.\d/.exec(tag.name) ?? [];
      return stem === undefined ? [] : [[stem, joint]];
    }),
  );
  const [, joint] = [...stems].find(([stem]) => hasSibling(stem)) ?? [];
  return joint === undefined ? undefined : new TagFormat(name + joint);
}

function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
