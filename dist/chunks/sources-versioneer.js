import {
  NeedsPythonError
} from "./errors.js";

// src/sources/versioneer/index.ts
var versioneer = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  versioneer
};
