import {
  applyEdits,
  changedEdits
} from "./release-write-2.js";
import "./errors.js";
export {
  applyEdits,
  changedEdits
};
