import {
  isTable
} from "./project-table.js";

// src/sources/scikit-build-provider.ts
function scikitBuildProvider(project) {
  const tool = project.pyproject.table("tool");
  const entry = tool.tables("dynamic-metadata").findLast(maySetVersion);
  if (entry) {
    const name2 = isTable(entry.get("provider")) ? void 0 : entry.requiredString("provider");
    return { name: name2, settings: entry, backendKeys: ["provider", "field", "tool"] };
  }
  const settings = tool.table("scikit-build", "metadata", "version");
  if (!settings.exists) return void 0;
  const name = settings.has("provider-path") ? void 0 : settings.requiredString("provider");
  return { name, settings, backendKeys: ["provider"] };
}
function maySetVersion(entry) {
  if (entry.has("field")) return entry.get("field") === "version";
  const provider = entry.get("provider");
  return typeof provider !== "string" || !provider.endsWith(".fancy_pypi_readme");
}

export {
  scikitBuildProvider
};
