import type { TomlDocument } from "../toml.ts";
import { tomlField, type VersionField } from "./field.ts";

/** `[project]` wins over `[tool.poetry]`. Like `poetry version`, an edit sets both. */
export function pyprojectField(document: TomlDocument): VersionField | undefined {
  return tomlField(document, ["project", "version"], ["tool", "poetry", "version"]);
}
