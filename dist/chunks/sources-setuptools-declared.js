import {
  declaredVersion,
  setuptoolsName
} from "./sources-setuptools-declared-2.js";
import "./sources-setuptools-search-paths.js";
import "./sources-setuptools-setup-cfg.js";
import "./project-ini.js";
import "./sources-setuptools-setup-py.js";
import "./sources-python-module-3.js";
import "./sources-python-value.js";
import "./project-python-file.js";
import "./vcs-git-globs.js";
import "./project-checkout.js";
import "./project-table.js";
import "./project-text.js";
import "./version-pep440.js";
import "./python-whitespace.js";
import "./errors.js";
export {
  declaredVersion,
  setuptoolsName
};
