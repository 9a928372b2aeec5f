import {
  missedByDefault,
  searchAsUtf8
} from "./sources-regex-file.js";
import {
  noMatch,
  patternField
} from "./project-manifests-pattern.js";
import {
  fieldSource
} from "./sources-field-source.js";
import "./project-manifests-spelling.js";
import "./project-manifests-field.js";
import "./project-text.js";
import "./version-pep440.js";
import {
  builtInRegex,
  compileRegex
} from "./python-regex-2.js";
import "./python-syntax-strings.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import {
  ConfigurationError,
  blame
} from "./errors.js";

// src/sources/pdm/file.ts
var DEFAULT_PATTERN = String.raw`^(?:__version__|VERSION)\s*=\s*["'](.+?)["']\s*(?:#.*)?$`;
var inFile = fieldSource(findVersion);
var pdmFile = {
  read(context) {
    const settings = settingsOf(context.project);
    if (settings.keys().length > 0) return inFile.read(context);
    const fallback = {
      ...context.project.pyproject.origin("project", "dynamic"),
      message: "Nothing says where the version is, so pdm-backend builds 0.0.0.",
      remedy: "Set `source` under [tool.pdm.version], or a static `project.version`."
    };
    return { version: "0.0.0", from: "pdm-backend's default", fallback };
  },
  write: inFile.write
};
function settingsOf(project) {
  return project.pyproject.table("tool", "pdm", "version");
}
function findVersion({ project }) {
  const settings = settingsOf(project);
  settings.allowOnly(["source", "path", "pattern"]);
  const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
  const written = settings.string("pattern");
  const origin = settings.origin("pattern");
  const regex = written === void 0 ? builtInRegex(DEFAULT_PATTERN, "m") : blame(origin, () => compileRegex(written, "m"));
  if (regex.groupCount === 0) {
    throw new ConfigurationError("The pattern has no group.", "Put parentheses around the version.", origin);
  }
  const found = searchAsUtf8(file, "pdm-backend", (seen) => patternField(seen, { regex, group: 1, origin }));
  if (found) return found;
  if (written !== void 0) throw noMatch(file, origin);
  return missedByDefault(file, "pdm-backend", settings.origin("path"));
}
export {
  pdmFile
};
