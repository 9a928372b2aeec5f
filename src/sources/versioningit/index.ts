import { NeedsPythonError } from "../../errors.ts";
import type { Source } from "../source.ts";

export const versioningit: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};
