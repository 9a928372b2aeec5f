import {
  NeedsPythonError
} from "./errors.js";

// src/sources/setuptools-scm/index.ts
var setuptoolsScm = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
var hatchVcs = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
var scikitBuildScm = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  hatchVcs,
  scikitBuildScm,
  setuptoolsScm
};
