import { existsSync } from "node:fs";
import path from "node:path";
import { ConfigurationError, messageOf, quote } from "../../../../errors.ts";
import { isTable, Table } from "../../../../project/table.ts";
import { type TextFile, unlikePlainUtf8 } from "../../../../project/text.ts";
import { parseDescribeLine } from "../../../../vcs/git/describe-line.ts";
import { parseArchival } from "../../../shared/history/git-archival.ts";
import { chooseTag, cut, type Description, type Query } from "./query.ts";

const REMEDY = "Export the archive again, or delete the file.";

/** What `git archive` filled in; undefined without the file, or while it still holds its placeholders. */
export function describeGitArchive(query: Query): Description | undefined {
  const file = findAbove(".git_archival.json", ".git", query);
  if (!file || file.text.includes("$Format:")) return undefined;
  query.context.explain(`${file.name} records the state of an exported Git repository.`);
  const fields = parseJson(file);
  const describe = fields.string("describe") || undefined;
  const described = describe === undefined ? undefined : parseDescribeLine(describe.replace(/-dirty$/, ""));
  const [, afterArrow, another] = fields.string("refs")?.split(" -> ") ?? [];
  return {
    tag: chooseTag(described ? [described.tag] : [], query),
    distance: described?.distance ?? 0,
    commit: cut(fields.string(query.settings.fullCommit ? "hash-full" : "hash-short"), query),
    fullCommit: fields.string("hash-full"),
    dirty: describe?.endsWith("-dirty"),
    branch: another === undefined ? afterArrow?.split(", ")[0] : undefined,
    timestamp: readTimestamp(fields),
  };
}

/** What `hg archive` left; undefined without the file. */
export function describeMercurialArchive(query: Query): Description | undefined {
  const file = findAbove(".hg_archival.txt", ".hg", query);
  if (!file) return undefined;
  query.context.explain(`${file.name} records the state of an exported Mercurial repository.`);
  const fields = parseArchival(file);
  const latest = fields.get("latesttag") ?? "null";
  const distance = fields.get("latesttagdistance") ?? "1";
  if (!/^\d+$/.test(distance)) {
    throw new ConfigurationError(`The distance ${quote(distance)} is not a number.`, REMEDY, { file: file.name });
  }
  const listed = findAbove(".hgtags", ".hg", query)?.text.split(/\r?\n/);
  const tags = listed?.filter((line) => line.includes(" ")).map((line) => line.slice(line.indexOf(" ") + 1));
  return {
    tag: chooseTag(latest === "null" ? [] : (tags?.reverse() ?? [latest]), query),
    // The commit that adds a tag does not count.
    distance: Number(distance) - 1,
    commit: cut(fields.get("node"), query),
    fullCommit: fields.get("node"),
    branch: fields.get("branch"),
  };
}

/** Looks in the project's folder and those above it, as far as one that holds `marker`. */
function findAbove(name: string, marker: string, { context: { project } }: Query): TextFile | undefined {
  for (let folder = project.folder; ; folder = path.dirname(folder)) {
    const file = project.files.tryRead(path.join(folder, name));
    if (file || folder === project.files.root || existsSync(path.join(folder, marker))) return file;
  }
}

function parseJson(file: TextFile): Table {
  const origin = { file: file.name };
  const flaw = unlikePlainUtf8(file);
  if (flaw) throw new ConfigurationError(`The file ${flaw}, which dunamai cannot read.`, REMEDY, origin);
  let values: unknown;
  try {
    values = JSON.parse(file.text);
  } catch (error) {
    throw new ConfigurationError(`Not valid JSON: ${quote(messageOf(error))}.`, REMEDY, origin);
  }
  if (!isTable(values)) throw new ConfigurationError("The file does not hold a JSON object.", REMEDY, origin);
  return Table.at(origin, Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)));
}

function readTimestamp(fields: Table): Date | undefined {
  const text = fields.string("timestamp");
  if (!text) return undefined;
  const date = new Date(text);
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:?\d\d)$/.test(text) && !Number.isNaN(date.getTime())) return date;
  throw new ConfigurationError(`${quote(text)} is not a date as %cI spells it.`, REMEDY, fields.origin("timestamp"));
}
