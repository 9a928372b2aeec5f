import {
  CONVERSIONS,
  ascii,
  joinBounded,
  repr,
  str
} from "./python-repr-2.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";
export {
  CONVERSIONS,
  ascii,
  joinBounded,
  repr,
  str
};
