import { ConfigurationError, quote } from "../errors.ts";
import type { Tag } from "../vcs/repository.ts";
import { compareVersions, tryParseVersion, type Version } from "../version/pep440.ts";

export interface ReleaseTag extends Tag {
  readonly version: Version;
}

/** How a project's release tags are named: the text before and after the version, and what parts its numbers. */
export class TagFormat {
  readonly prefix: string;
  readonly separator: "." | "_";
  readonly #after: string;

  constructor(before: string, after = "", separator: "." | "_" = ".") {
    this.prefix = before;
    this.separator = separator;
    this.#after = after;
  }

  /** `{version:_}` stands for the version with underscores in place of its dots. */
  static parse(template: string, name: string | undefined): TagFormat {
    const [before = "", style, after, ...extra] = template.split(/\{version(:_)?\}/);
    if (after === undefined || extra.length > 0) {
      throw new ConfigurationError(
        `${quote(template)} must hold {version} exactly once.`,
        'Use a format such as "v{version}", "{name}-v{version}" or "rel_{version:_}".',
      );
    }
    return new TagFormat(fillTemplate(before, { name }), fillTemplate(after, { name }), style ? "_" : ".");
  }

  /** The same without the "v" before the version, or with one if it has none. */
  withOtherV(): TagFormat {
    const prefix = this.prefix.endsWith("v") ? this.prefix.slice(0, -1) : `${this.prefix}v`;
    return new TagFormat(prefix, this.#after, this.separator);
  }

  nameFor(version: string): string {
    return this.prefix + version.replaceAll(".", this.separator) + this.#after;
  }

  /** Undefined unless the whole name fits. */
  versionOf(tag: string): Version | undefined {
    if (!tag.startsWith(this.prefix) || !tag.endsWith(this.#after)) return undefined;
    const spelling = this.spellingOf(tag);
    return /^\d/.test(spelling) ? tryParseVersion(spelling) : undefined;
  }

  /** The version in a tag that fits, as it is spelled there. */
  spellingOf(tag: string): string {
    return tag.slice(this.prefix.length, tag.length - this.#after.length).replaceAll(this.separator, ".");
  }

  /** Beside dotted releases, a lone number is left out when it floats on one of them, as v2 does, or is a date. */
  releasesAmong(tags: readonly Tag[]): ReleaseTag[] {
    const fitting = tags.flatMap(({ name, commit }) => {
      const version = this.versionOf(name);
      return version ? [{ name, commit, version }] : [];
    });
    const dotted = fitting.filter(({ version }) => version.release.length > 1);
    if (dotted.length === 0 || dotted.length === fitting.length) return fitting;
    const commits = new Set(dotted.map(({ commit }) => commit));
    const nextMajor = (highest(dotted)?.version.release[0] ?? 0n) + 1n;
    return fitting.filter(
      ({ commit, version: { release } }) =>
        release.length > 1 || (!commits.has(commit) && (release[0] ?? 0n) <= nextMajor),
    );
  }

  toString(): string {
    return this.nameFor(this.separator === "_" ? "{version:_}" : "{version}");
  }
}

/** PEP 440 order, with the fuller of two equal spellings last: v1 before v1.0.0. */
export function compareReleases(a: Version, b: Version): number {
  return compareVersions(a, b) || a.release.length - b.release.length;
}

export function highest<T extends { readonly version: Version }>(tags: readonly T[]): T | undefined {
  let best: T | undefined;
  for (const tag of tags) if (!best || compareReleases(tag.version, best.version) > 0) best = tag;
  return best;
}

/** Fills `{name}` and `{version}` in `tag-format` or `tag-message`. */
export function fillTemplate(template: string, fields: { name: string | undefined; version?: string }): string {
  return template.replace(/\{(\w*)\}/g, (placeholder, key: string) => {
    if (key !== "name" && key !== "version") {
      throw new ConfigurationError(`${quote(placeholder)} is not a known placeholder.`, "Use {version} or {name}.");
    }
    const value = fields[key];
    if (value !== undefined) return value;
    throw new ConfigurationError(`The project has no name to put in ${placeholder}.`, "Write the name out.");
  });
}
