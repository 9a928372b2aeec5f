import {
  fillTemplate,
  formatState
} from "./sources-versioningit-format-2.js";
import "./sources-versioningit-description.js";
import "./sources-build-moment.js";
import "./python-datetime.js";
import "./python-functions.js";
import "./python-format-2.js";
import "./python-repr-2.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";
export {
  fillTemplate,
  formatState
};
