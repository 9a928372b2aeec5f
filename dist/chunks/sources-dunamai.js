import {
  NeedsPythonError
} from "./errors.js";

// src/sources/dunamai/index.ts
var tags = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
var uvDynamicVersioning = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
var poetryDynamicVersioning = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  poetryDynamicVersioning,
  tags,
  uvDynamicVersioning
};
