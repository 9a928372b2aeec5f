import {
  NO_HOOKS,
  annotate,
  checkTagName,
  isValidTagName,
  tagObject,
  writeTag
} from "./vcs-git-local-tag-2.js";
import "./errors.js";
export {
  NO_HOOKS,
  annotate,
  checkTagName,
  isValidTagName,
  tagObject,
  writeTag
};
