import { ConfigurationError, quote } from "../errors.ts";
import type { TagRules } from "../sources/source.ts";
import type { Tag } from "../vcs/repository.ts";
import { compareVersions, tryParseVersion, type Version } from "../version/pep440.ts";

export interface ReleaseTag extends Tag {
  readonly version: Version;
}

/** How a project's release tags are named: the text before and after the version. */
export class TagFormat {
  readonly prefix: string;
  readonly #after: string;

  constructor(before: string, after = "") {
    this.prefix = before;
    this.#after = after;
  }

  static parse(template: string, name: string | undefined): TagFormat {
    const [before = "", after, ...extra] = template.split("{version}");
    if (after === undefined || extra.length > 0) {
      throw new ConfigurationError(
        `${quote(template)} must hold {version} exactly once.`,
        'Use a format such as "v{version}" or "{name}-v{version}".',
      );
    }
    return new TagFormat(fillTemplate(before, { name }), fillTemplate(after, { name }));
  }

  /** `v{version}` after the tool's prefix, or bare where the project's own tags are. `hints` are the telling tags. */
  static infer(rules: TagRules | undefined, hints: readonly (string | undefined)[], tags: readonly Tag[]): TagFormat {
    const prefix = rules?.prefix ?? "";
    const usual = new TagFormat(`${prefix}v`);
    const both = [usual, new TagFormat(prefix)];
    const readable = both.filter((format) => !rules || rules.versionOf(format.nameFor("1.2.3")) !== undefined);
    if (readable.length < 2) return readable[0] ?? usual;
    // A bare number such as 20240101 is too weak a sign of a release.
    const formatOf = (tag: string | undefined): TagFormat | undefined =>
      both.find((format) => (format.versionOf(tag ?? "")?.release.length ?? 0) > 1);
    const hinted = hints.map(formatOf).find(Boolean);
    if (hinted) return hinted;
    const releases = both.flatMap((format) => format.releasesAmong(tags));
    return formatOf(highest(releases.filter(({ version }) => version.release.length > 1))?.name) ?? usual;
  }

  /** The same without the "v" before the version, or with one if it has none. */
  withOtherV(): TagFormat {
    return new TagFormat(this.prefix.endsWith("v") ? this.prefix.slice(0, -1) : `${this.prefix}v`, this.#after);
  }

  nameFor(version: string): string {
    return this.prefix + version + this.#after;
  }

  /** Undefined unless the whole name fits. */
  versionOf(tag: string): Version | undefined {
    if (!tag.startsWith(this.prefix) || !tag.endsWith(this.#after)) return undefined;
    const middle = tag.slice(this.prefix.length, tag.length - this.#after.length);
    return /^\d/.test(middle) ? tryParseVersion(middle) : undefined;
  }

  releasesAmong(tags: readonly Tag[]): ReleaseTag[] {
    return tags.flatMap(({ name, commit }) => {
      const version = this.versionOf(name);
      return version ? [{ name, commit, version }] : [];
    });
  }

  toString(): string {
    return this.nameFor("{version}");
  }
}

/** PEP 440 order, with the fuller of two equal spellings last: v1 before v1.0.0. */
export function compareReleases(a: Version, b: Version): number {
  return compareVersions(a, b) || a.release.length - b.release.length;
}

export function highest(tags: readonly ReleaseTag[]): ReleaseTag | undefined {
  let best: ReleaseTag | undefined;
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
