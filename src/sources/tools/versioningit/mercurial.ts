import { ConfigurationError, NeedsPythonError, NoVcsError } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import type { TextFile } from "../../../project/text.ts";
import { repr } from "../../../python/repr.ts";
import type { MercurialRepository } from "../../../vcs/mercurial.ts";
import type { SourceContext } from "../../source.ts";
import type { Description } from "./description.ts";

interface Facts {
  /** `null` when there is none. */
  readonly tag: string;
  readonly changes: number;
  readonly node: string;
  /** As `hg id` prints it, with a `+` for a changed tree. */
  readonly id: string;
  readonly branch: string;
}

export async function describeMercurial(context: SourceContext, params: Table): Promise<Description> {
  const { tag, changes, node, id, branch } = await gatherFacts(context, params);
  const isUntagged = tag === "null";
  return {
    tag: isUntagged ? undefined : tag,
    // default-tag stands on the first commit.
    distance: isUntagged ? Math.max(changes - 1, 0) : changes,
    commit: node,
    dirty: id.endsWith("+"),
    branch,
    fields: { rev: id.replace(/\+$/, ""), revision: node, vcs: "h", vcs_name: "hg" },
  };
}

async function gatherFacts({ project, repositories }: SourceContext, params: Table): Promise<Facts> {
  const argument = patternArgument(params);
  const hg = await repositories.find(project.folder, "mercurial");
  if (hg && (await hg.tryQuery(["files", "."], project.folder)).status === 0) return askMercurial(hg, argument);
  const isSdist = project.files.isFile(project.resolve("PKG-INFO"));
  const archival = isSdist ? undefined : project.files.tryRead(project.resolve(".hg_archival.txt"));
  if (archival) return readArchival(archival);
  throw new NoVcsError("Mercurial tracks no file in the project's folder.", "Check the project out with hg.");
}

function patternArgument(params: Table): string {
  const pattern = params.string("pattern");
  if (pattern === undefined) return "";
  if (!/\{(?!\d+\})/.test(pattern)) return repr(pattern);
  throw new NeedsPythonError(
    "Mercurial would run the braces in this pattern as a template of its own.",
    params.origin("pattern"),
  );
}

async function askMercurial(hg: MercurialRepository, argument: string): Promise<Facts> {
  const [latest, identity] = await Promise.all([
    hg.log(".", `{latesttag(${argument}) % '{tag}:{changes}:{node}:'}`),
    hg.query(["id", "--id", "--branch"]),
  ]);
  const [tag = "null", changes, node = ""] = latest.split(":");
  const [id = "", ...branch] = identity.trim().split(" ");
  return { tag, changes: Number(changes), node, id, branch: branch.join(" ") };
}

/** Of several tags on the revision, versioningit takes the first. */
function readArchival(file: TextFile): Facts {
  const first = (key: string, form = ".*"): string | undefined =>
    new RegExp(`^${key}: (${form})$`, "m").exec(file.text)?.[1]?.trim();
  const required = (key: string, form?: string): string => {
    const value = first(key, form);
    if (value !== undefined) return value;
    throw new ConfigurationError(`There is no valid "${key}" line.`, "Run `hg archive` again.", { file: file.name });
  };
  const [exact, node] = [first("tag"), required("node")];
  return {
    tag: exact ?? required("latesttag"),
    changes: exact === undefined ? Number(required("changessincelatesttag", "\\d+")) : 0,
    node,
    id: node.slice(0, 12),
    branch: required("branch"),
  };
}
