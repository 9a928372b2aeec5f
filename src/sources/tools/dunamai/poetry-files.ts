import { withOrigin } from "../../../errors.ts";
import { expandGlob } from "../../../project/glob.ts";
import type { Project } from "../../../project/project.ts";
import { isTable, Table } from "../../../project/table.ts";
import { type Edit, rewrite } from "../../../project/text.ts";
import { compileRegex } from "../../../python/regex/index.ts";
import type { Reading, SourceContext } from "../../source.ts";

import { TagPattern } from "./pattern.ts";
import { readHistory, resolveVersion, tryPartsOfText } from "./reading.ts";
import type { Settings } from "./settings.ts";
import { bump, type DynamicVersion, reinterpret } from "./version.ts";

const DEFAULTS = Table.at(
  {},
  {
    files: ["*.py", "*/__init__.py", "*/__version__.py", "*/_version.py"],
    patterns: [
      String.raw`(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])`,
      { value: String.raw`(^__version_tuple__\s*(?::.*?)?=\s*\()[^)]*(\))`, mode: "tuple" },
    ],
  },
);

/** The files that a build creates, or changes and does not restore. */
export function lastingFiles(project: Project, table: Table): string[] {
  const files = table.table("files");
  const lasts = (file: Table): boolean =>
    file.has("initial-content") ||
    file.has("initial-content-jinja") ||
    file.boolean("persistent-substitution") === true;
  return files.keys().flatMap((name) => (lasts(files.table(name)) ? [project.resolve(name)] : []));
}

/** The files that `files` creates, and those that `substitution` then changes. */
export async function generateFiles(context: SourceContext, settings: Settings, reading: Reading): Promise<Edit[]> {
  const { project } = context;
  const created = await initialFiles(context, settings, reading);
  const files = project.files.withEdits(created);
  const main = DEFAULTS.overlaidWith(settings.table.table("substitution"));
  const edits = new Map(created.map((edit) => [edit.path, edit]));
  const seen = new Set<string>();
  for (const [index, own] of [main, ...main.tables("folders")].entries()) {
    const rules = main.overlaidWith(own);
    const folder = project.resolve(index === 0 ? "." : own.requiredString("path"));
    const origin = rules.origin("files");
    for (const match of (rules.strings("files") ?? []).flatMap((glob) => expandGlob(files, folder, glob, origin))) {
      const file = files.tryRead(files.confine(match, origin));
      if (!file || seen.has(file.path)) continue;
      seen.add(file.path);
      const text = substitute(file.text, rules, reading.version);
      if (text !== file.text) edits.set(file.path, rewrite(file, text));
    }
  }
  return [...edits.values()];
}

async function initialFiles(context: SourceContext, settings: Settings, reading: Reading): Promise<Edit[]> {
  const { project, env } = context;
  const files = settings.table.table("files");
  const edits: Edit[] = [];
  for (const name of files.keys()) {
    const template = files.table(name).string("initial-content-jinja");
    let text = files.table(name).string("initial-content");
    if (template !== undefined) {
      const { renderJinja } = await import("./jinja.ts");
      const version = await versionBehind(reading, context, settings);
      const extra = { formatted_version: reading.version };
      text = withOrigin(files.origin(name, "initial-content-jinja"), () =>
        renderJinja(template, version, { env, settings, dialect: "poetry", extra }),
      );
    }
    const path = project.files.confine(project.resolve(name), files.origin(name));
    if (text !== undefined) edits.push({ path, bytes: Buffer.from(dedent(text)) });
  }
  return edits;
}

/** A template sees history's fields only for the version that history gave; any other is taken apart as text. */
async function versionBehind(reading: Reading, context: SourceContext, settings: Settings): Promise<DynamicVersion> {
  const quiet = { ...context, explain: () => {} };
  if (reading.state && (await readHistory(quiet, settings, "poetry")).version === reading.version) {
    return (await resolveVersion({ context: quiet, settings, pattern: new TagPattern(settings.table) })).version;
  }
  const parts =
    tryPartsOfText(reading.version) ?? tryPartsOfText(reading.version.replace(/\.post(\d+)\.dev\d+/, ".dev$1"));
  const version = parts ? reinterpret(parts) : { base: reading.version, distance: 0 };
  return settings.bumpIndex !== undefined && version.distance > 0 ? bump(version, settings.bumpIndex) : version;
}

function substitute(text: string, rules: Table, version: string): string {
  const patterns = rules.get("patterns");
  if (!Array.isArray(patterns)) throw rules.wrongType("patterns", "a list of patterns");
  return patterns.reduce((result: string, entry: unknown, index) => {
    const origin = rules.origin("patterns", String(index));
    const pattern = Table.at(origin, isTable(entry) ? entry : { value: entry });
    const inserted = pattern.choice("mode", ["str", "tuple"]) === "tuple" ? asTupleItems(version) : version;
    return withOrigin(origin, () =>
      compileRegex(pattern.requiredString("value"), "m").sub(`\\g<1>${inserted}\\g<2>`, result),
    );
  }, text);
}

/** `1.2rc3.dev4+abc.5` gives `1, 2, "rc3", "dev4", "abc.5"`. */
function asTupleItems(version: string): string {
  const [release = "", ...local] = version.split("+");
  const pieces = release.split(/[-.]/).flatMap((piece) => /^(\d+)(\D.*)$/s.exec(piece)?.slice(1) ?? piece);
  const items = [...pieces, local.join("+")]
    .filter(Boolean)
    .map((piece) => (/^\d+$/.test(piece) ? String(BigInt(piece)) : `"${piece}"`));
  return items.join(", ") + (items.length === 1 ? "," : "");
}

/** Python's `textwrap.dedent`. */
function dedent(text: string): string {
  const lines = text.split("\n").map((line) => (/^[ \t]+$/.test(line) ? "" : line));
  const indents = lines.filter(Boolean).map((line) => /^[ \t]*/.exec(line)?.[0] ?? "");
  // What the first and last in sorted order share, all share.
  const [first = "", last = ""] = [indents.sort()[0], indents.at(-1)];
  const margin = [...first, "\n"].findIndex((character, index) => character !== last[index]);
  return lines.map((line) => line.slice(margin)).join("\n");
}
