import { ConfigurationError, quote } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";
import { formatVersion, tryParseVersion } from "../../../version/pep440.ts";
import type { SourceContext } from "../../source.ts";
import { readCfgSection } from "./setup-cfg.ts";
import { readSetupCall, readSetupPy } from "./setup-py.ts";

const TAG_OPTION = /tag_(?:build|date)/;
const TRUE = ["y", "yes", "t", "true", "on", "1"];
const FALSE = ["n", "no", "f", "false", "off", "0"];

/** The version with what `tag_build` and `tag_date` of the `egg_info` command append to it. */
export async function appendBuildTags(
  context: Pick<SourceContext, "project" | "env" | "now" | "setupCall">,
  version: string,
): Promise<string> {
  const { project, now } = context;
  const setsTags = context.setupCall?.mentions(TAG_OPTION) ?? readSetupPy(project)?.text.includes("tag_");
  const call = setsTags ? await readSetupCall(context) : undefined;
  const inScript = call?.nestedTable("options", "egg_info") ?? Table.at({}, undefined);
  const options = inScript.overlaidWith(readCfgSection(project, "egg_info")).overlaidWith(inPyproject(project));
  const tags =
    (options.get("tag_build") ? options.string("tag_build") : "") + (isOn(options, "tag_date") ? localDate(now) : "");
  if (tags === "") return version;
  const normalTags = safeVersion(`0${tags}`)?.slice(1) ?? safeCharacters(tags);
  const tagged = version.endsWith(tags) || version.endsWith(normalTags) ? version : version + tags;
  return safeVersion(tagged) ?? tagged;
}

function inPyproject({ pyproject }: Project): Table {
  const isRead = pyproject.table("project").keys().length + pyproject.table("tool", "setuptools").keys().length > 0;
  const respell = (key: string): string => key.toLowerCase().replaceAll("-", "_");
  const commands = pyproject.table("tool", "distutils");
  const name = commands.keys().findLast((key) => respell(key) === "egg_info");
  if (!isRead || name === undefined) return Table.at({}, undefined);
  const values = Object.entries(commands.table(name).values).map(([key, value]) => [respell(key), value]);
  return Table.at(commands.origin(name), Object.fromEntries(values));
}

function isOn(options: Table, key: string): boolean {
  const value = options.get(key);
  if (typeof value !== "string") return Boolean(value);
  if ([...TRUE, ...FALSE].includes(value.toLowerCase())) return TRUE.includes(value.toLowerCase());
  throw new ConfigurationError(`${quote(value)} is neither true nor false.`, "Set it to 1 or 0.", options.origin(key));
}

function localDate(now: Date): string {
  return String(now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate());
}

function safeCharacters(text: string): string {
  return text.replaceAll(" ", ".").replace(/[^a-z\d._-]+/gi, "-");
}

/** The normal form, after the repairs that setuptools tries; undefined when they do not help. */
export function safeVersion(text: string): string | undefined {
  const version = tryParseVersion(text.replaceAll(" ", ".")) ?? tryParseVersion(safeCharacters(text));
  return version && formatVersion(version);
}
