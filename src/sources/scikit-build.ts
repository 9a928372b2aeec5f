import { NeedsPythonError } from "../errors.ts";
import type { Source } from "./source.ts";

export const scikitBuild: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};
