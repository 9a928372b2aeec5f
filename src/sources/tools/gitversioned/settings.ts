import path from "node:path";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";
import { jsonOrText } from "./layers.ts";

const VERSION_TYPES = ["release", "dev", "pre", "alpha", "nightly", "post"] as const;
const LEVELS = { major: 0, minor: 1, micro: 2, patch: 2, bug: 2 };

export type VersionType = (typeof VERSION_TYPES)[number];

const NUMBERS = String.raw`(?P<major>\d+)\.(?P<minor>\d+)\.(?P<patch>\d+)`;
const RELEASE_NAME = `^(?:releases?/)?v?${NUMBERS}`;

const archiveLine = (key: string): string => String.raw`(?=.*^${key}:\s*(?P<${key}>[^\n]*))`;
const ARCHIVE_RECORD = [
  "(?sm)",
  ...["commit_sha", "short_sha", "timestamp", "author_name", "author_email", "ref_names"].map(archiveLine),
  `(?=.*^ref_names:.*?v?${NUMBERS})`,
  ...["distance_from_head", "is_head_commit", "total_commits", "is_current_branch"].map(archiveLine),
  String.raw`(?=.*^commit_message:\n(?P<commit_message>.*))`,
].join("");

const LISTS = {
  source_type: ["auto"],
  regex_version: [`${RELEASE_NAME}$`],
  regex_tag: [`${RELEASE_NAME}$`],
  regex_branch: [RELEASE_NAME],
  regex_commit: [String.raw`(?i)^(?:release\s+|bump(?:\s+\w+)*\s+)?v?${NUMBERS}`],
  regex_file: [String.raw`(?i)(?:version|__version__)\s*[:=]\s*['"]?(v?${NUMBERS}(?:[a-zA-Z0-9.\-+]+)?)['"]?`],
  regex_archive: [ARCHIVE_RECORD],
  dirty_ignore: ["target", "build", "dist", "__pycache__"],
};

const TEXTS = {
  version: "auto",
  version_source_file: "version.txt",
  version_source_archive: ".git_archival.txt",
  version_source_function: "",
  format_main: "{version.major}.{version.minor}.{version.micro}",
  format_dev: "dev{ref.timestamp:%Y%m%d}+{ref.short_sha}",
  format_pre: "a{ref.timestamp:%Y%m%d}",
  format_post: "post{ref.distance_from_head}",
  output: "version.py",
};

export type ListKey = keyof typeof LISTS;
export type TextKey = keyof typeof TEXTS;

/** gitversioned's settings with their defaults. It checks every one up front, used or not. */
export class Settings {
  readonly table: Table;
  readonly project: Project;
  /** Where a path is looked for when the project's folder lacks it. */
  readonly sourceRoot: string;
  readonly lists: Readonly<Record<ListKey, readonly string[]>>;
  readonly texts: Readonly<Record<TextKey, string>>;
  /** Undefined for `auto`. */
  readonly versionType: VersionType | undefined;
  readonly isSemver: boolean;
  readonly #increments: Table;

  constructor(project: Project, table: Table, sourceRoot: string) {
    this.table = table;
    this.project = project;
    this.sourceRoot = sourceRoot;
    this.lists = withDefaults(LISTS, (key) => readList(table, key));
    this.texts = withDefaults(TEXTS, (key) => (table.get(key) === null ? "" : table.string(key)));
    const type = table.choice("version_type", ["auto", ...VERSION_TYPES]);
    this.versionType = type === "auto" ? undefined : type;
    this.isSemver = table.choice("version_standard", ["pep440", "semver2"]) === "semver2";
    this.#increments = readIncrements(table);
  }

  /** The index of the number that a type of version raises. */
  incrementFor(type: VersionType): number | undefined {
    const own = levelOf(this.#increments, type);
    return own ?? (type === "alpha" || type === "nightly" ? levelOf(this.#increments, "pre") : undefined);
  }

  overrides(): Table[] {
    const all = this.table.table("overrides");
    return all.keys().map((name) => all.table(name));
  }

  /** The file or folder that a setting names, if there is one. */
  existing(name: string, key: string): string | undefined {
    const { files, folder } = this.project;
    const origin = this.table.origin(key);
    const places = name === "" ? [] : [folder, this.sourceRoot].map((base) => path.resolve(base, name));
    return places.find((place) => files.isFile(place, origin) || files.isFolder(place, origin));
  }

  /** Undefined when nothing is to be written. */
  outputPath(): string | undefined {
    const { output } = this.texts;
    if (output === "") return undefined;
    const fromProject = this.project.resolve(output);
    const spellsSourceRoot = fromProject.startsWith(this.sourceRoot + path.sep);
    return this.existing(output, "output") ?? (spellsSourceRoot ? fromProject : path.resolve(this.sourceRoot, output));
  }
}

function withDefaults<Key extends string, Value>(
  defaults: Record<Key, Value>,
  read: (key: Key) => Value | undefined,
): Record<Key, Value> {
  const entries = (Object.keys(defaults) as Key[]).map((key) => [key, read(key) ?? defaults[key]]);
  return Object.fromEntries(entries);
}

/** A string is split at its commas, even those inside a regex. */
function readList(table: Table, key: string): string[] | undefined {
  const value = table.get(key);
  if (value === null) return [];
  return typeof value === "string" ? value.split(",").flatMap((item) => item.trim() || []) : table.strings(key);
}

/** A setting that may be given as JSON in a string. */
export function tableOrJson(table: Table, key: string): Table {
  const value = table.get(key);
  const parsed = typeof value === "string" ? jsonOrText(value) : value;
  return new Table({ [key]: parsed ?? undefined }, (keys) => table.origin(...keys)).table(key);
}

function readIncrements(table: Table): Table {
  const key = "auto_increment";
  const value = table.get(key);
  if (value === undefined) return Table.at({}, { dev: "patch", pre: "minor" });
  if (typeof value === "string" && value.trim().toLowerCase() === "none") return Table.at({}, {});
  const increments = tableOrJson(table, key);
  increments.allowOnly(VERSION_TYPES);
  for (const type of VERSION_TYPES) levelOf(increments, type);
  return increments;
}

function levelOf(increments: Table, type: VersionType): number | undefined {
  const level = increments.choice(type, Object.keys(LEVELS) as (keyof typeof LEVELS)[]);
  return level && LEVELS[level];
}
