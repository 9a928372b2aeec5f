import { NeedsPythonError } from "../errors.ts";
import type { Source } from "./source.ts";

export const meson: Source = {
  read() {
    throw new NeedsPythonError("This tool is not read natively.");
  },
};
