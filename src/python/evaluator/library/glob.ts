import path from "node:path";
import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { type Native, unsupported } from "../values.ts";
import { exists, pathText } from "./paths.ts";

/**
 * The paths that a pattern matches, as the pattern spells them. Python's order is the file system's, so more than one
 * match is not followed. Nor is any wildcard but one `*` in a name.
 */
export function globMatches(machine: Machine, pattern: string, seesHidden: boolean): string[] {
  if (/[?[]|\*[^/]*\*/.test(pattern)) unsupported("this pattern of file names");
  const { root } = path.parse(pattern);
  let found = [root];
  for (const segment of pattern.slice(root.length).split("/")) {
    const within = (folder: string, name: string): string => (folder === root ? root + name : `${folder}/${name}`);
    found = found.flatMap((folder) =>
      namesMatching(machine, folder, segment, seesHidden).map((name) => within(folder, name)),
    );
  }
  const matches = found.filter((each) => exists(machine, each, "any"));
  return matches.length > 1 ? unsupported("the order of files in a folder") : matches;
}

function namesMatching(machine: Machine, folder: string, segment: string, seesHidden: boolean): string[] {
  const [start = "", end] = segment.split("*");
  if (end === undefined) return [segment];
  const absolute = machine.disk.unchanged(folder || ".");
  // What a program has added to the folder is not known.
  const creator = machine.disk.possibleCreator;
  if (creator) unsupported(`the files after ${creator.what}`);
  const names = machine.ask(() => machine.host.list(absolute));
  machine.control.spend(names.length);
  return names.filter(
    (name) =>
      name.startsWith(start) &&
      name.slice(start.length).endsWith(end) &&
      (seesHidden || start.startsWith(".") || !name.startsWith(".")),
  );
}

export function globFunction(machine: Machine): Native {
  return native("glob", "pathname", (pattern) => machine.list(globMatches(machine, pathText(pattern), false)));
}
