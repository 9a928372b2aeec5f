import {
  evaluateModule,
  topLevelLiteral
} from "./sources-python-module-3.js";
import "./sources-python-value.js";
import {
  decodeFailure
} from "./project-python-file.js";
import "./project-text.js";
import "./errors.js";
export {
  decodeFailure,
  evaluateModule,
  topLevelLiteral
};
