import { DeclarationError, NeedsPythonError, quote, withOrigin } from "../../../errors.ts";
import { notWritable, type VersionField } from "../../../project/manifests/field.ts";
import { confirmEdit, type FileMatch, noMatch, searchFile } from "../../../project/manifests/pattern.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import { type Edit, originAt, rewrite, type TextFile } from "../../../project/text.ts";
import { strFormat } from "../../../python/format.ts";
import { compileRegex, escapeRegex, type Regex } from "../../../python/regex/index.ts";
import { type Found, fieldSource } from "../../shared/files/field-source.ts";
import { missedByDefault, searchAsUtf8 } from "../../shared/files/regex-search.ts";
import type { Source, SourceContext } from "../../source.ts";
import { scikitBuildProvider } from "./provider.ts";

const TOOL = "scikit-build-core";
const REGEX_PROVIDER = "scikit_build_core.metadata.regex";
const DEFAULT_REGEX = String.raw`(?i)^(__version__|VERSION)(?: ?: ?str)? *= *(['"])v?(?P<value>.+?)\2`;
const DEFAULT_RESULT = "{value}";

export const scikitBuild: Source = fieldSource(findVersion);

function findVersion({ project }: SourceContext): Found {
  const settings = regexSettings(project);
  const file = project.files.read(project.resolve(settings.requiredString("input")), settings.origin("input"));
  const regex = withOrigin(settings.origin("regex"), () =>
    compileRegex(settings.string("regex") ?? DEFAULT_REGEX, "m"),
  );
  const found = searchAsUtf8(file, TOOL, (seen) => providedField(seen, regex, settings));
  if (found) return found;
  if (["regex", "result", "remove"].some((key) => settings.has(key))) throw noMatch(file, settings.origin("regex"));
  return missedByDefault(file, TOOL, settings.origin("input"));
}

function regexSettings(project: Project): Table {
  const overrides = project.pyproject.table("tool", "scikit-build").tables("overrides");
  const override = overrides.find((each) => each.table("metadata").has("version"));
  if (override) {
    const origin = override.origin("metadata", "version");
    throw new NeedsPythonError("An override sets the version's provider, depending on the build.", origin);
  }
  const provider = scikitBuildProvider(project);
  if (!provider) {
    throw new DeclarationError(
      "The version is not static, and no provider gives it.",
      "Add a [[tool.dynamic-metadata]] entry for it, or set `project.version`.",
      project.pyproject.origin("project", "dynamic"),
    );
  }
  const { name, settings, backendKeys } = provider;
  if (name !== REGEX_PROVIDER) {
    const which = name === undefined ? "the project's own provider" : `the provider ${quote(name)}`;
    throw new NeedsPythonError(`The version comes from ${which}, which is Python code.`, settings.origin("provider"));
  }
  if (settings.table("tool", "scikit-build").has("config-setting")) {
    throw new NeedsPythonError("The provider takes settings from the build's command.", settings.origin("tool"));
  }
  settings.allowOnly([...backendKeys, "input", "regex", "result", "remove"]);
  if (backendKeys.includes("field")) settings.requiredString("field");
  return settings;
}

function providedField(file: TextFile, regex: Regex, settings: Table): VersionField | undefined {
  const found = searchFile(file, regex, settings.origin("regex"));
  if (!found) return undefined;
  const template = settings.string("result") ?? DEFAULT_RESULT;
  const remove = settings.string("remove");
  const numbered = found.match.groups().map((group) => group ?? null);
  const named = Object.fromEntries(Object.entries(found.match.groupdict()).map(([key, group]) => [key, group ?? null]));
  const result = withOrigin(settings.origin("result"), () => strFormat(template, numbered, named));
  const origin = originAt(file, found.spanOf(0)?.start ?? 0);
  return {
    version: remove ? withOrigin(settings.origin("remove"), () => compileRegex(remove).sub("", result)) : result,
    origin,
    edit(version) {
      const edit = withOrigin(origin, () => fillGroups(file, found, template, version));
      if (!edit) throw notWritable(`it does not fit ${quote(template)}`, settings.origin("result"));
      return confirmEdit(edit, version, (edited) => providedField(edited, regex, settings)?.version, origin);
    },
  };
}

/** Runs a template such as `{major}.{minor}` backwards, and puts each piece of the version where its group matched. */
function fillGroups(file: TextFile, found: FileMatch, template: string, version: string): Edit | undefined {
  const parts = template.split(/\{(\w+)\}/);
  const shape = parts.map((part, index) => (index % 2 === 1 ? "(.*?)" : escapeRegex(part))).join("");
  const pieces = compileRegex(shape).fullmatch(version)?.groups();
  if (!pieces) return undefined;
  const changes = parts
    .filter((_, index) => index % 2 === 1)
    .flatMap((field, index) => {
      const span = found.spanOf(/^\d+$/.test(field) ? Number(field) + 1 : field);
      return span ? [{ ...span, piece: pieces[index] ?? "" }] : [];
    })
    .sort((a, b) => b.start - a.start);
  const text = changes.reduce((all, { start, end, piece }) => all.slice(0, start) + piece + all.slice(end), file.text);
  return rewrite(file, text);
}
