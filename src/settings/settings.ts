import { ConfigurationError, type Origin, quote } from "../errors.ts";
import type { Project } from "../project/project.ts";
import { Table } from "../project/table.ts";
import { parseTomlValues } from "../project/toml.ts";
import { INPUTS, ids, lines, optionName } from "./inputs.ts";
import type { Options } from "./options.ts";

export const PROJECT_KEYS = [...Object.keys(INPUTS).filter((name) => INPUTS[name]?.inProject), "steps", "auto"];
const WORKFLOW_KEYS = [...Object.keys(INPUTS), "plugins", "summary", "token"].filter(
  (name) => !PROJECT_KEYS.includes(name),
);

/** One project's `[tool.pyver]`, with the inputs laid over it. */
export interface Settings {
  readonly source: string;
  /** In the shape of `[tool.uv-dynamic-versioning]`. */
  readonly tagOptions: Table;
  /** `version-file` and `version-pattern`. */
  readonly fileOptions: Table;
  readonly matchFiles: readonly string[];
  readonly ignore: readonly string[];
  readonly block: readonly string[];
  readonly releaseBranches: readonly string[];
  readonly increment: string | undefined;
  /** `[tool.pyver.auto]`. */
  readonly autoRules: Table;
  readonly changelog: string | undefined;
  readonly tagFormat: string | undefined;
  readonly tagMessage: string;
  readonly steps: Table;
  origin(key: string): Origin;
}

export function readSettings(project: Project, options: Options): Settings {
  const stored = project.pyproject.table("tool", "pyver");
  const reserved = stored.keys().find((key) => WORKFLOW_KEYS.includes(key));
  if (reserved !== undefined) {
    throw new ConfigurationError(
      `Only the workflow may set ${quote(reserved)}.`,
      "Remove it here, and give it as an input or flag.",
      stored.origin(reserved),
    );
  }
  stored.allowOnly(PROJECT_KEYS);
  if (listOf(stored, "ignore", ids).includes("pull-request")) {
    throw new ConfigurationError(
      "Only the workflow may waive `pull-request`, or a pull request could release itself.",
      "Remove it here, and give it in the `ignore` input.",
      stored.origin("ignore"),
    );
  }
  const inputs = PROJECT_KEYS.map((key) => [key, options[optionName(key)]]).filter(([, value]) => isGiven(value));
  const given = Table.at({}, Object.fromEntries(inputs));
  const merged = stored.overlaidWith(given);
  // A project cannot waive what the workflow asks for.
  const demanded = [...(options.block ?? []), ...(options.releaseBranches?.length ? ["off-branch"] : [])];
  return {
    source: merged.string("source") || "auto",
    tagOptions: tagOptionsOf(stored).overlaidWith(tagOptionsOf(given)),
    fileOptions: merged.pick(["version-file", "version-pattern"]),
    matchFiles: listOf(merged, "match-files", lines),
    ignore: listOf(merged, "ignore", ids).filter((id) => given.has("ignore") || !demanded.includes(id)),
    block: listOf(merged, "block", ids),
    releaseBranches: listOf(merged, "release-branches", ids),
    autoRules: stored.table("auto"),
    changelog: merged.string("changelog") || undefined,
    increment: merged.string("increment") || undefined,
    tagFormat: merged.string("tag-format") || undefined,
    tagMessage: merged.string("tag-message") || "{name} {version}",
    steps: merged.table("steps"),
    origin: (key) => merged.origin(key),
  };
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== "";
}

function listOf(table: Table, key: string, split: (text: string) => string[]): string[] {
  const value = table.get(key);
  return typeof value === "string" ? split(value) : (table.strings(key) ?? []);
}

function tagOptionsOf(settings: Table): Table {
  const text = settings.get("options");
  const origin = (): Origin => settings.origin("options");
  const rest =
    typeof text === "string" ? Table.at(origin(), parseTomlValues(text, origin())) : settings.table("options");
  const named = rest.overlaidWith(settings.pick(["pattern", "pattern-prefix", "format", "style", "bump"]));
  const index = settings.get("bump");
  if (typeof index !== "number") return named;
  return named.overlaidWith(new Table({ bump: { enable: true, index } }, () => settings.origin("bump")));
}
