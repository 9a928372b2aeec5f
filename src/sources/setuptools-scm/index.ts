import { NeedsPythonError } from "../../errors.ts";
import type { Source } from "../source.ts";

export const setuptoolsScm: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};

export const hatchVcs: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};

export const scikitBuildScm: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};
