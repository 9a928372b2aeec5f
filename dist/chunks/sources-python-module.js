import {
  evaluateModule,
  topLevelLiteral
} from "./sources-python-module-2.js";
import {
  decodeFailure
} from "./sources-python-value.js";
import "./project-text.js";
import "./errors.js";
export {
  decodeFailure,
  evaluateModule,
  topLevelLiteral
};
