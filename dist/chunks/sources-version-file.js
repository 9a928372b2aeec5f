import {
  readFileVersion
} from "./project-manifests-package-json.js";
import "./project-manifests-cargo.js";
import "./project-manifests-pattern.js";
import "./sources-python-field.js";
import {
  fieldSource
} from "./sources-field-source.js";
import "./project-manifests-pyproject.js";
import "./project-ini.js";
import "./project-manifests-uv-lock.js";
import "./project-manifests-folders.js";
import "./project-build-system.js";
import "./project-manifests-spelling.js";
import "./project-toml.js";
import "./project-manifests-field.js";
import "./project-checkout.js";
import "./project-table.js";
import "./project-text.js";
import "./version-pep440.js";
import "./python-regex-2.js";
import "./python-syntax-strings.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";

// src/sources/version-file.ts
var versionFile = fieldSource(async (context) => {
  const { project, options } = context;
  const file = project.files.read(
    project.resolve(options.requiredString("version-file")),
    options.origin("version-file")
  );
  const pattern = { pattern: options.string("version-pattern"), patternOrigin: options.origin("version-pattern") };
  return { field: await readFileVersion(context, file, pattern) };
});
export {
  versionFile
};
