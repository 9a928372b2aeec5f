import {
  formatValue,
  parseFormat,
  strFormat
} from "./python-format-2.js";
import "./python-repr-2.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";
export {
  formatValue,
  parseFormat,
  strFormat
};
