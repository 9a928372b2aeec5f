import { ConfigurationError, type Origin, quote, withOrigin } from "../../../errors.ts";
import { suggest } from "../../../project/suggest.ts";
import type { Table } from "../../../project/table.ts";
import { toInt } from "../../../python/numbers.ts";
import { builtInRegex, compileRegex, type Regex } from "../../../python/regex/index.ts";
import { withTimeLimit } from "../../../python/time-limit.ts";
import type { TagParts } from "./version.ts";

const VERSION = [
  String.raw`((?P<epoch>\d+)!)?(?P<base>\d+(\.\d+)*)`,
  String.raw`([-._]?((?P<stage>[a-zA-Z]+)[-._]?(?P<revision>\d+)?))?`,
  String.raw`(\+(?P<tagged_metadata>.+))?$`,
].join("");

// Verbose like dunamai's, which shows in a prefix: its spaces vanish.
const PRESETS = new Map([
  ["default", `(?x)^v${VERSION}`],
  ["default-unprefixed", `(?x)^v?${VERSION}`],
]);

const PLAIN_TAG = /^(v?)(\d+(?:\.\d+)*)$/;

const LITERAL = /^(?:[\w/@.-](?![?*+{])|\\[^\w\s](?![?*+{]))*/;

/** Reads versions from the names of tags. */
export class TagPattern {
  readonly origin: Origin;
  /** The fixed text that it expects before `v1.2.3`. */
  readonly prefix: string;
  readonly #compile: () => Regex;
  #regex: Regex | undefined;
  /** Set for a preset after a literal prefix, where plain tags need no regex: translating one takes 5 ms. */
  readonly #plain: { readonly prefix: string; readonly needsV: boolean } | undefined;
  readonly #isRisky: boolean;

  /** `table` holds `pattern` and `pattern-prefix`. */
  constructor(table: Table) {
    const pattern = table.string("pattern") ?? "default";
    const prefix = table.string("pattern-prefix") ?? "";
    this.origin = table.origin(table.has("pattern") || !prefix ? "pattern" : "pattern-prefix");
    const source = pattern.includes("?P<base>") ? pattern : PRESETS.get(pattern);
    if (source === undefined) {
      throw new ConfigurationError(
        `The pattern ${quote(pattern)} is not a preset and has no group (?P<base>...).`,
        `Capture the release numbers in that group, or name a preset. ${suggest(pattern, [...PRESETS.keys()])}`,
        this.origin,
      );
    }
    // The prefix follows the first `^`, even one that opens a negated class.
    const prefixed = source.replace("^", () => `^${prefix}`);
    const afterAnchor = /^(?:\(\?[a-z]+\)\s*)?\^(.*)/s.exec(prefixed)?.[1] ?? "";
    this.prefix = (LITERAL.exec(afterAnchor)?.[0] ?? "").replaceAll("\\", "").replace(/v$/, "");
    this.#isRisky = !PRESETS.has(pattern) || /[(*+?{]/.test(prefix);
    this.#compile = () => withOrigin(this.origin, () => (this.#isRisky ? compileRegex : builtInRegex)(prefixed));
    if (PRESETS.has(pattern) && /^[\w/-]*$/.test(prefix)) this.#plain = { prefix, needsV: pattern === "default" };
    else this.#regex = this.#compile();
  }

  /** Puts one time limit around work that reads many tags. */
  batch<T>(work: () => T): T {
    return withOrigin(this.origin, () => (this.#isRisky ? withTimeLimit(work) : work()));
  }

  matches(tag: string): boolean {
    return this.#groupsOf(tag)?.base !== undefined;
  }

  /** Undefined for a tag that does not match. */
  parse(tag: string): TagParts | undefined {
    const groups = this.#groupsOf(tag);
    if (groups?.base === undefined) return undefined;
    const { base, epoch, stage, revision, tagged_metadata: taggedMetadata } = groups;
    return withOrigin(this.origin, () => ({
      base,
      stage,
      taggedMetadata,
      epoch: epoch === undefined ? undefined : toInt(epoch),
      revision: stage === undefined || revision === undefined ? undefined : toInt(revision),
    }));
  }

  #groupsOf(tag: string): Readonly<Record<string, string | undefined>> | undefined {
    if (this.#plain) {
      const { prefix, needsV } = this.#plain;
      if (!tag.startsWith(prefix)) return undefined;
      const [, v, base] = PLAIN_TAG.exec(tag.slice(prefix.length)) ?? [];
      if (base !== undefined) return v || !needsV ? { base } : undefined;
    }
    this.#regex ??= this.#compile();
    return withOrigin(this.origin, () => this.#regex?.search(tag)?.groupdict());
  }
}
