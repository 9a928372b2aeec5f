import { ConfigurationError, quote, withOrigin } from "../../../errors.ts";
import type { Checkout } from "../../../project/checkout.ts";
import { isTable, Table } from "../../../project/table.ts";
import type { Edit } from "../../../project/text.ts";
import { compileRegex, type Match } from "../../../python/regex/index.ts";
import { formatVersion, type Version } from "../../../version/pep440.ts";
import type { SourceContext } from "../../source.ts";
import { mergeLayers } from "./layers.ts";
import { textOf } from "./patterns.ts";
import { type Resolution, resolve, scopeOf } from "./resolve.ts";
import { Settings, tableOrJson, type VersionType } from "./settings.ts";
import { renderTemplate, type Scope } from "./template.ts";
import { versionModule } from "./version-module.ts";

/** Each override inherits the other settings, and is told the version and type that they came to. */
function overridesOf(settings: Settings, forced: Table): Settings[] {
  const inherited = settings.table.pick(settings.table.keys().filter((key) => key !== "overrides"));
  return settings
    .overrides()
    .map((own) => new Settings(settings.project, mergeLayers([forced, own, inherited]), settings.sourceRoot));
}

/** The files that a build makes whole, unlike those in which it only replaces a version. */
export function generatedPaths(settings: Settings): string[] {
  return [settings, ...overridesOf(settings, Table.at({}, undefined))]
    .filter(({ table }) => tableOrJson(table, "output_strategies").get("type") !== "regex")
    .flatMap((each) => each.outputPath() ?? []);
}

/** The files that a build writes, or just the wanted ones. A later output sees what an earlier one wrote. */
export async function outputEdits(
  context: SourceContext,
  settings: Settings,
  resolution: Resolution,
  isWanted: (file: string) => boolean = () => true,
): Promise<Edit[]> {
  const { version, type } = resolution;
  const forced = Table.at({}, { version: formatVersion(version), version_type: type, auto_increment: null });
  const edits = new Map<string, Edit>();
  for (const each of [settings, ...overridesOf(settings, forced)]) {
    const path = each.outputPath();
    if (path === undefined || !isWanted(path)) continue;
    // regex_version rejects a version with a suffix, so an override then starts over, without the increment.
    const own = each === settings ? resolution : await resolve({ ...context, explain() {} }, each);
    const files = context.project.files.withEdits([...edits.values()]);
    edits.set(path, { path, bytes: Buffer.from(contentOf(context, each, own, files, path)) });
  }
  return [...edits.values()];
}

function contentOf(
  context: SourceContext,
  settings: Settings,
  resolution: Resolution,
  files: Checkout,
  path: string,
): string {
  const { version, type, dirtyPaths } = resolution;
  const scope = scopeOf(
    context,
    resolution,
    version,
    settings.isSemver ? asSemver(version, type) : formatVersion(version),
  );
  const strategy = strategyFor(settings, type);
  if (!strategy) return versionModule(scope, dirtyPaths);
  const kind = strategy.choice("type", ["template_path", "template_str", "regex"]) ?? strategy.requiredString("type");
  return withOrigin(strategy.origin(), () => {
    if (kind === "regex") return substitute(strategy.requiredString("pattern"), textOf(files.read(path)), scope);
    if (kind === "template_str") return renderTemplate(strategy.requiredString("content"), scope);
    const name = strategy.requiredString("path");
    const template = settings.existing(name, "output_strategies") ?? settings.project.resolve(name);
    return renderTemplate(textOf(files.read(template)), scope);
  });
}

/** Undefined for the default. */
function strategyFor({ table }: Settings, type: VersionType): Table | undefined {
  const strategies = tableOrJson(table, "output_strategies");
  if (!strategies.exists) return undefined;
  if (!Object.values(strategies.values).every(isTable)) return strategies;
  const keys = strategies.keys();
  const key = keys.length === 1 ? keys[0] : [type, "release"].find((each) => keys.includes(each));
  if (key !== undefined) return strategies.table(key);
  throw new ConfigurationError(
    `There is no strategy for the type "${type}".`,
    "Add it, or one for release.",
    strategies.origin(),
  );
}

/** A group's name says what goes in its place: `ref__short_sha` is `{ref.short_sha}`. */
function substitute(pattern: string, text: string, scope: Scope): string {
  const regex = compileRegex(pattern, "m");
  const matches = regex.finditer(text);
  if (matches.length === 0) {
    throw new ConfigurationError(
      `The pattern ${quote(pattern)} matches nothing in the output file.`,
      "Correct either.",
    );
  }
  const names = [...regex.groupNames.keys()];
  const placesIn = (match: Match): { name: string; span: [number, number] | undefined }[] =>
    names.length === 0
      ? [{ name: "version", span: match.span() }]
      : names.map((name) => ({ name, span: match.span(name) }));
  const places = matches.flatMap(placesIn).flatMap(({ name, span }) => (span ? [{ name, span }] : []));
  let result = "";
  let position = 0;
  for (const { name, span } of places.sort((a, b) => a.span[0] - b.span[0])) {
    result += text.slice(position, span[0]) + renderTemplate(`{${name.replaceAll("__", ".")}}`, scope);
    position = span[1];
  }
  return result + text.slice(position);
}

/** gitversioned's spelling, which is not valid SemVer for a prerelease. */
function asSemver({ release, pre, post = 0n, dev = 0n, local }: Version, type: VersionType): string {
  const suffixes: Partial<Record<VersionType, string>> = { release: "", post: `-post${post}`, dev: `-dev${dev}` };
  const suffix = suffixes[type] ?? `${pre?.phase ?? "a"}${pre?.number ?? 0}`;
  return `${[...release, 0n, 0n].slice(0, 3).join(".")}${suffix}${local === undefined ? "" : `+${local}`}`;
}
