import type { Machine } from "../machine.ts";
import { AtLeast, Present, Tuple } from "../values.ts";
import type { Members } from "./model.ts";

/** The build is taken to run on Python 3.8 or later. */
const OLDEST_MINOR = 8n;

export function pythonVersion(machine: Machine): Members {
  const varies = new Present(machine.control.cause("the version of Python"));
  return {
    version_info: new Tuple(
      [3n, new AtLeast(varies.cause, OLDEST_MINOR), varies, varies, varies],
      ["major", "minor", "micro", "releaselevel", "serial"],
    ),
  };
}
