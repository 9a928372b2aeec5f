import { ConfigurationError, InvalidTagError, type Origin, quote, withOrigin } from "../../../errors.ts";
import { builtInRegex, compileRegex, type Regex } from "../../../python/regex/index.ts";
import { formatVersion, tryParseVersion } from "../../../version/pep440.ts";
import { DEFAULT_TAG_REGEX } from "./guess.ts";
import { renamedSetting, type Settings } from "./settings.ts";

/** Finds the version in a tag's name. */
export class TagReader {
  readonly prefix: string;
  readonly isStrict: boolean;
  /** Undefined for the default. */
  readonly pattern: string | undefined;
  readonly #regex: Regex;
  readonly #origin: Origin;
  readonly #normalizes: boolean;
  readonly #keepsSuffix: boolean;

  constructor({ table, release }: Settings) {
    const tag = table.table("tag");
    const [home, key] = renamedSetting(table, "tag_regex", tag, "regex");
    const pattern = home.string(key) || undefined;
    this.prefix = tag.string("prefix") ?? "";
    this.isStrict = tag.boolean("strict") ?? false;
    this.pattern = pattern;
    this.#origin = pattern === undefined ? table.origin() : home.origin(key);
    this.#regex = pattern ? withOrigin(this.#origin, () => compileRegex(pattern)) : builtInRegex(DEFAULT_TAG_REGEX);
    this.#normalizes = table.boolean("normalize") ?? true;
    this.#keepsSuffix = release >= 9;
    if (this.#regex.groupCount === 1 || this.#regex.groupNames.has("version")) return;
    throw new ConfigurationError(
      "The pattern does not say which part of a tag is the version.",
      "Give it exactly one group, or a group named `version`.",
      this.#origin,
    );
  }

  /** The part of a name that the pattern takes for the version, and what it matched after that. */
  split(name: string): { version: string; suffix: string } | undefined {
    const text = name.startsWith(this.prefix) ? name.slice(this.prefix.length) : name;
    const match = withOrigin(this.#origin, () => this.#regex.match(text));
    const group = this.#regex.groupCount === 1 ? 1 : "version";
    const version = match?.group(group);
    if (!match || !version) return undefined;
    return { version, suffix: text.slice(match.span(group)?.[1], match.span(0)?.[1]) };
  }

  /** A version as the tool spells it; undefined when it is not one. */
  spell(text: string): string | undefined {
    const version = tryParseVersion(text);
    return version && (this.#normalizes ? formatVersion(version) : text);
  }

  tryVersion(tag: string): string | undefined {
    const parts = this.split(tag);
    const version = parts && this.spell(parts.version);
    if (!parts || version === undefined || !this.#keepsSuffix) return version;
    return this.spell(parts.version + parts.suffix) ?? version;
  }

  version(tag: string): string {
    const version = this.tryVersion(tag);
    if (version !== undefined) return version;
    throw new InvalidTagError(
      `setuptools-scm takes the tag ${quote(tag)} and finds no version in it, so the build fails.`,
      "If the tag is a mistake, delete it. Otherwise tag a later commit with a version, or narrow the tags that it considers with `--match` in its describe command.",
      this.#origin,
    );
  }
}
