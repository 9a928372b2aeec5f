import {
  generateVersionHook,
  versionHookPaths
} from "./sources-hatch-version-hook-2.js";
import "./sources-hatch-build-hooks.js";
import "./sources-hatch-pattern.js";
import "./sources-regex-file.js";
import "./project-manifests-pattern.js";
import "./sources-field-source.js";
import "./project-manifests-spelling.js";
import "./project-hatch-config.js";
import "./project-toml.js";
import "./project-manifests-field.js";
import "./project-table.js";
import "./project-text.js";
import "./version-pep440.js";
import "./python-regex-2.js";
import "./python-syntax-strings.js";
import "./python-format-2.js";
import "./python-repr-2.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";
export {
  generateVersionHook,
  versionHookPaths
};
