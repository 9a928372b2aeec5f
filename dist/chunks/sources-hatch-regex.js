import {
  hatchPattern
} from "./sources-hatch-pattern.js";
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
import {
  hatchConfig
} from "./project-hatch-config.js";
import "./project-toml.js";
import "./project-manifests-field.js";
import "./project-table.js";
import "./project-text.js";
import "./version-pep440.js";
import "./python-regex-2.js";
import "./python-syntax-strings.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";

// src/sources/hatch/regex.ts
var hatchRegex = fieldSource(findVersion);
function findVersion({ project }) {
  const settings = hatchConfig(project).table("version");
  const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
  const written = settings.string("pattern") ?? "";
  const pattern = hatchPattern(settings, written);
  const found = searchAsUtf8(file, "hatchling", (seen) => patternField(seen, pattern));
  if (found) return found;
  if (written) throw noMatch(file, pattern.origin);
  return missedByDefault(file, "hatchling", settings.origin("path"));
}
export {
  hatchRegex
};
