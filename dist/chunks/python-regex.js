import {
  builtInRegex,
  compileRegex,
  escapeRegex
} from "./python-regex-2.js";
import "./python-syntax-strings.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";
export {
  builtInRegex,
  compileRegex,
  escapeRegex
};
