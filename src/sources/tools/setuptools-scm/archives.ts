import { ConfigurationError } from "../../../errors.ts";
import { isTable, Table } from "../../../project/table.ts";
import type { TextFile } from "../../../project/text.ts";
import { parseDescribeLine } from "../../../vcs/git/describe-line.ts";
import { parseArchival, tagsInRefNames } from "../../shared/history/git-archival.ts";
import type { History } from "./history.ts";
import { type Release, requireRelease } from "./release.ts";
import type { TagReader } from "./tags.ts";

export function readDescribeText(text: string, release: Release): Pick<History, "tag" | "distance" | "node"> {
  const { tag, distance, shortCommit } = parseDescribeLine(text.replace(/-dirty$/, ""));
  if (shortCommit !== undefined) return { tag, distance, node: `g${shortCommit}` };
  // Older releases take the last two parts of such a tag for a distance and a commit.
  if (tag.split("-").length > 2) requireRelease(release, 10, "A tag with two hyphens and no distance");
  return { tag, distance, node: undefined };
}

/** Undefined when git has not filled the file in. */
export function readGitArchival(file: TextFile, tags: TagReader, release: Release): History | undefined {
  const fields = parseArchival(file);
  const node = fields.get("node");
  const commit = node === undefined || node.toUpperCase().includes("$FORMAT") ? undefined : node;
  const recorded = { commit, dirty: false, origin: { file: file.name } };
  const described = fields.get("describe-name");
  if (described === "") requireRelease(release, 10, "An empty describe-name", recorded.origin);
  if (described && !described.includes("%(describe")) return { ...recorded, ...readDescribeText(described, release) };
  const tag = tagsInRefNames(fields.get("ref-names") ?? "").find((name) => tags.tryVersion(name) !== undefined);
  if (tag !== undefined) return { ...recorded, tag, distance: 0, node: undefined };
  return commit === undefined ? undefined : { ...recorded, tag, base: tags.version("0.0"), distance: 0, node };
}

export function readHgArchival(file: TextFile, release: Release): History {
  const fields = parseArchival(file);
  const commit = fields.get("node");
  const recorded = { commit, dirty: false, origin: { file: file.name } };
  if (fields.has("tag")) return { ...recorded, tag: fields.get("tag"), distance: 0, node: undefined };
  requireRelease(release, 9, "An untagged Mercurial archive", recorded.origin);
  const node = commit && `h${commit}`;
  const tag = fields.get("latesttag");
  if (tag === undefined) return { ...recorded, tag, base: "0.0", distance: 0, node };
  const distance = fields.get("latesttagdistance")?.trim() ?? "";
  if (/^\d+$/.test(distance))
    return { ...recorded, tag, distance: Number(distance), node, branch: fields.get("branch") };
  throw new ConfigurationError("latesttagdistance is not a number.", "Make the archive again.", recorded.origin);
}

/** The `scm_version.json` that release 10 leaves in an sdist's egg-info folder. */
export function readEggInfo(file: TextFile, tags: TagReader): History | undefined {
  const origin = { file: file.name };
  const fields = Table.at(origin, parseRecord(file));
  const tag = fields.string("tag");
  const distance = fields.integer("distance");
  const base = tag === undefined ? undefined : tags.spell(tag);
  if (base === undefined || distance === undefined) return undefined;
  const node = fields.string("node");
  const nodeDate = new Date(fields.string("node_date") ?? Number.NaN);
  return {
    tag,
    base,
    distance,
    node,
    commit: node?.slice(1),
    dirty: fields.boolean("dirty") ?? false,
    branch: fields.string("branch"),
    nodeDate: Number.isNaN(nodeDate.getTime()) ? undefined : nodeDate,
    origin,
  };
}

function parseRecord(file: TextFile): Record<string, unknown> {
  try {
    const record: unknown = JSON.parse(file.text);
    return Object.fromEntries(Object.entries(isTable(record) ? record : {}).filter(([, value]) => value !== null));
  } catch {
    throw new ConfigurationError("The file is not valid JSON.", "Delete the file, or build the sdist again.", {
      file: file.name,
    });
  }
}
