import {
  NeedsPythonError
} from "./errors.js";

// src/sources/versioningit/index.ts
var versioningit = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  versioningit
};
