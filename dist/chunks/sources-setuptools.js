import {
  NeedsPythonError
} from "./errors.js";

// src/sources/setuptools/index.ts
var setuptools = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  setuptools
};
