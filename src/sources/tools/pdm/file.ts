import { ConfigurationError, withOrigin } from "../../../errors.ts";
import { noMatch, patternField } from "../../../project/manifests/pattern.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import { builtInRegex, compileRegex } from "../../../python/regex/index.ts";
import { type Found, fieldSource } from "../../shared/files/field-source.ts";
import { missedByDefault, searchAsUtf8 } from "../../shared/files/regex-search.ts";
import type { Source, SourceContext } from "../../source.ts";

const DEFAULT_PATTERN = String.raw`^(?:__version__|VERSION)\s*=\s*["'](.+?)["']\s*(?:#.*)?$`;

const inFile = fieldSource(findVersion);

export const pdmFile: Source = {
  read(context) {
    const settings = settingsOf(context.project);
    if (settings.keys().length > 0) return inFile.read(context);
    const fallback = {
      ...context.project.pyproject.origin("project", "dynamic"),
      message: "Nothing says where the version is, so pdm-backend builds 0.0.0.",
      remedy: "Set `source` under [tool.pdm.version], or a static `project.version`.",
    };
    return { version: "0.0.0", from: "pdm-backend's default", fallback };
  },
  write: inFile.write,
};

function settingsOf(project: Project): Table {
  return project.pyproject.table("tool", "pdm", "version");
}

function findVersion({ project }: SourceContext): Found {
  const settings = settingsOf(project);
  // The backend passes the keys as keyword arguments, so even `write_to` fails the build with this source.
  settings.allowOnly(["source", "path", "pattern"]);
  const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
  const written = settings.string("pattern");
  const origin = settings.origin("pattern");
  const regex =
    written === undefined ? builtInRegex(DEFAULT_PATTERN, "m") : withOrigin(origin, () => compileRegex(written, "m"));
  if (regex.groupCount === 0) {
    throw new ConfigurationError("The pattern has no group.", "Put parentheses around the version.", origin);
  }
  const found = searchAsUtf8(file, "pdm-backend", (seen) => patternField(seen, { regex, group: 1, origin }));
  if (found) return found;
  if (written !== undefined) throw noMatch(file, origin);
  return missedByDefault(file, "pdm-backend", settings.origin("path"));
}
