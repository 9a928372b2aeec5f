import {
  safeVersion,
  withBuildTags
} from "./sources-setuptools-egg-info-2.js";
import "./sources-setuptools-setup-cfg.js";
import "./project-ini.js";
import "./sources-setuptools-setup-py.js";
import "./project-python-file.js";
import "./project-table.js";
import "./version-pep440.js";
import "./python-whitespace.js";
import "./errors.js";
export {
  safeVersion,
  withBuildTags
};
