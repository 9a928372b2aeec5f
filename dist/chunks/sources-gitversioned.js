import {
  NeedsPythonError
} from "./errors.js";

// src/sources/gitversioned/index.ts
var gitversioned = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  gitversioned
};
