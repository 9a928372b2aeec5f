import {
  NeedsPythonError
} from "./errors.js";

// src/sources/flit.ts
var flit = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  }
};
export {
  flit
};
