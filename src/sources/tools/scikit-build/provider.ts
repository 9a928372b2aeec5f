import type { Project } from "../../../project/project.ts";
import { isTable, type Table } from "../../../project/table.ts";

export interface Provider {
  /** Undefined for one that is loaded from the project's own files. */
  readonly name: string | undefined;
  readonly settings: Table;
  /** The keys of `settings` that are for the backend and not the provider. */
  readonly backendKeys: readonly string[];
}

/** The provider that has the last word on the version under scikit-build-core, in either form of configuration. */
export function scikitBuildProvider(project: Project): Provider | undefined {
  const tool = project.pyproject.table("tool");
  const entry = tool.tables("dynamic-metadata").findLast(maySetVersion);
  if (entry) {
    const name = isTable(entry.get("provider")) ? undefined : entry.requiredString("provider");
    return { name, settings: entry, backendKeys: ["provider", "field", "tool"] };
  }
  const settings = tool.table("scikit-build", "metadata", "version");
  if (!settings.exists) return undefined;
  const name = settings.has("provider-path") ? undefined : settings.requiredString("provider");
  return { name, settings, backendKeys: ["provider"] };
}

/** A provider that is given no `field` chooses its own. */
function maySetVersion(entry: Table): boolean {
  if (entry.has("field")) return entry.get("field") === "version";
  const provider = entry.get("provider");
  return typeof provider !== "string" || !provider.endsWith(".fancy_pypi_readme");
}
