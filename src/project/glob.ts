import path from "node:path";
import picomatch from "picomatch";
import { ConfigurationError, type Origin, quote } from "../errors.ts";
import type { Checkout } from "./checkout.ts";

// Each `*` becomes a backtracking loop, so a run of them in a hostile file could take for ever.
const MAX_WILDCARDS = 3;

/** The absolute paths of the files and folders that a glob names, from a folder. `**` follows no link. */
export function expandGlob(files: Checkout, folder: string, glob: string, origin: Origin): string[] {
  let found = [folder];
  for (const segment of glob.split("/").filter(Boolean)) {
    const parents = found.filter((each) => files.isFolder(each, origin));
    found = [...new Set(parents.flatMap((parent) => expandSegment(files, parent, segment, origin)))];
  }
  return found.filter((each) => files.isFile(each, origin) || files.isFolder(each, origin));
}

function expandSegment(files: Checkout, parent: string, segment: string, origin: Origin): string[] {
  if (segment === "**") {
    const below = files.subfolders(parent).filter((name) => !name.startsWith(".") && name !== "node_modules");
    return [parent, ...below.flatMap((name) => expandSegment(files, path.join(parent, name), segment, origin))];
  }
  if (!/[*?[{]/.test(segment)) return [path.join(parent, segment)];
  if (segment.split("*").length > MAX_WILDCARDS + 1) {
    throw new ConfigurationError(
      `${quote(segment)} has more than ${MAX_WILDCARDS} wildcards.`,
      "Simplify the glob.",
      origin,
    );
  }
  const matches = picomatch(segment, { noextglob: true });
  return files.list(parent).flatMap((name) => (matches(name) ? path.join(parent, name) : []));
}
