import {
  readFileVersion
} from "./project-manifests-package-json.js";
import "./project-manifests-cargo.js";
import "./project-manifests-pattern.js";
import "./sources-python-field.js";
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
export {
  readFileVersion
};
