import type { Machine } from "../machine.ts";
import { Tuple, Unknown } from "../values.ts";
import type { Members } from "./model.ts";

export function pythonVersion(machine: Machine): Members {
  const varies = new Unknown(machine.control.cause("the version of Python"));
  return {
    version_info: new Tuple(
      [3n, varies, varies, varies, varies],
      ["major", "minor", "micro", "releaselevel", "serial"],
    ),
  };
}
