import {
  NeedsPythonError
} from "./errors.js";

// src/sources/setuptools-git-versioning/index.ts
var setuptoolsGitVersioning = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  setuptoolsGitVersioning
};
