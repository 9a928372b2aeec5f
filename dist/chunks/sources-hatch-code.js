import {
  NeedsPythonError
} from "./errors.js";

// src/sources/hatch/code.ts
var hatchCode = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  hatchCode
};
