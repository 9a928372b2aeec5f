import { ConfigurationError, quote } from "../../../errors.ts";
import { isTable, Table } from "../../../project/table.ts";
import type { VcsKind } from "../../../vcs/repository.ts";

/** In the order that dunamai looks for them. */
export const VCS_KINDS = [
  "git",
  "mercurial",
  "darcs",
  "subversion",
  "bazaar",
  "fossil",
  "pijul",
] as const satisfies VcsKind[];

const STYLES = ["pep440", "semver", "pvp"] as const;
export type Style = (typeof STYLES)[number];

/** The keys of `[tool.uv-dynamic-versioning]`. */
const KEYS = [
  "bump",
  "commit-length",
  "commit-prefix",
  "dirty",
  "escape-with",
  "fallback-version",
  "format",
  "format-jinja",
  "format-jinja-imports",
  "from-file",
  "full-commit",
  "highest-tag",
  "ignore-untracked",
  "latest-tag",
  "metadata",
  "pattern",
  "pattern-prefix",
  "strict",
  "style",
  "tag-branch",
  "tag-dir",
  "tagged-metadata",
  "vcs",
];

/** How a version is spelled. */
export interface Spelling {
  /** Undefined adds the commit only between tags. */
  readonly metadata?: boolean | undefined;
  readonly dirty?: boolean | undefined;
  readonly taggedMetadata?: boolean | undefined;
  readonly format?: string | undefined;
  readonly style?: Style | undefined;
  readonly commitPrefix?: string | undefined;
  readonly escapeWith?: string | undefined;
}

export interface Settings {
  /** Where each setting was written, and the settings of the modules that read their own. */
  readonly table: Table;
  /** Undefined for any. */
  readonly vcs: VcsKind | undefined;
  readonly selection: "nearest" | "latest" | "highest";
  readonly strict: boolean;
  readonly allowsShallow: boolean;
  readonly tagBranch: string | undefined;
  readonly tagDir: string;
  readonly fullCommit: boolean;
  readonly commitLength: number | undefined;
  readonly ignoreUntracked: boolean;
  /** Undefined when `bump` is off. */
  readonly bumpIndex: number | undefined;
  readonly spelling: Spelling;
  readonly formatJinja: string | undefined;
  readonly fallbackVersion: string | undefined;
}

export function readSettings(table: Table): Settings {
  const vcs = table.choice("vcs", ["any", ...VCS_KINDS]);
  const commitLength = table.integer("commit-length");
  const otherwise = table.boolean("highest-tag") ? "highest" : "nearest";
  return {
    table,
    vcs: vcs === "any" ? undefined : vcs,
    selection: table.boolean("latest-tag") ? "latest" : otherwise,
    strict: table.boolean("strict") ?? false,
    allowsShallow: !table.boolean("strict"),
    tagBranch: readTagBranch(table),
    tagDir: table.string("tag-dir") ?? "tags",
    fullCommit: (table.boolean("full-commit") ?? false) || commitLength !== undefined,
    commitLength,
    ignoreUntracked: table.boolean("ignore-untracked") ?? false,
    bumpIndex: readBumpIndex(table),
    spelling: {
      metadata: table.boolean("metadata"),
      dirty: table.boolean("dirty"),
      taggedMetadata: table.boolean("tagged-metadata"),
      format: table.string("format"),
      style: table.choice("style", STYLES),
      commitPrefix: table.string("commit-prefix"),
      escapeWith: table.string("escape-with"),
    },
    formatJinja: table.string("format-jinja") || undefined,
    fallbackVersion: table.string("fallback-version") || undefined,
  };
}

/** The workflow's settings in the plugins' own form. Unlike a project's table, they may hold no unknown key. */
export function checkedOptions(options: Table): Table {
  options.allowOnly(KEYS);
  options.table("from-file").allowOnly(["source", "pattern"]);
  const given = options.get("bump");
  if (isTable(given)) options.table("bump").allowOnly(["enable", "index"]);
  else if (!Number.isInteger(given)) return options;
  const bump = isTable(given) ? { enable: false, index: -1, ...given } : { enable: true, index: given };
  return new Table({ ...options.values, bump }, (keys) => options.origin(...keys));
}

function readBumpIndex(table: Table): number | undefined {
  const value = table.get("bump") ?? false;
  if (typeof value === "boolean") return value ? -1 : undefined;
  if (!isTable(value)) throw table.wrongType("bump", "true, false or a table such as { enable = true, index = 1 }");
  const bump = table.table("bump");
  const index = bump.integer("index") ?? -1;
  return bump.boolean("enable") ? index : undefined;
}

function readTagBranch(table: Table): string | undefined {
  const branch = table.string("tag-branch");
  // dunamai pastes it into a command line, where these would make options or further arguments.
  if (branch === undefined || !/^-|^$|[\s"'\\\0]/.test(branch)) return branch;
  throw new ConfigurationError(`${quote(branch)} is not a branch.`, "Name one branch.", table.origin("tag-branch"));
}
