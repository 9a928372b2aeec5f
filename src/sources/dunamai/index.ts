import { NeedsPythonError } from "../../errors.ts";
import type { Source } from "../source.ts";

export const tags: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};

export const uvDynamicVersioning: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};

export const poetryDynamicVersioning: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};
