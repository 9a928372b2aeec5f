import { existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { quote, UsageError } from "../errors.ts";

export const PROJECT_FILES: readonly string[] = ["pyproject.toml", "setup.py", "setup.cfg"];

/** The real folder that the `path` input names. */
export function projectFolder(cwd: string, given: string): string {
  const target = path.resolve(cwd, given);
  const exists = existsSync(target);
  if (exists && statSync(target).isDirectory()) return realpathSync.native(target);
  if (exists && PROJECT_FILES.includes(path.basename(target))) return realpathSync.native(path.dirname(target));
  throw new UsageError(
    `${quote(given)} ${exists ? "is neither a folder nor a pyproject.toml" : "does not exist"}.`,
    "Name the project's folder. In a workflow, run actions/checkout first.",
    { setting: "path" },
  );
}
