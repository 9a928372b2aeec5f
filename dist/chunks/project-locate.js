import {
  UsageError,
  quote
} from "./errors.js";

// src/project/locate.ts
import { existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
var PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg"];
function projectFolder(cwd, given) {
  const target = path.resolve(cwd, given);
  const exists = existsSync(target);
  if (exists && statSync(target).isDirectory()) return realpathSync.native(target);
  if (exists && PROJECT_FILES.includes(path.basename(target))) return realpathSync.native(path.dirname(target));
  throw new UsageError(
    `${quote(given)} ${exists ? "is neither a folder nor a pyproject.toml" : "does not exist"}.`,
    "Name the project's folder. In a workflow, run actions/checkout first.",
    { setting: "path" }
  );
}

export {
  PROJECT_FILES,
  projectFolder
};
