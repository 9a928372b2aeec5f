import path from "node:path";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import { parseToml } from "../../../project/toml.ts";

/** The kinds of the news fragments in a project, such as `feature` for `123.feature.md`. */
export function fragmentKinds({ files }: Project, folder: string): Set<string> {
  const read = (name: string): Table | undefined => {
    const file = files.tryRead(path.join(folder, name));
    return file && parseToml(file).root;
  };
  // Unlike towncrier itself, the scheme looks at the top level of towncrier.toml.
  const homes = [read("pyproject.toml")?.table("tool", "towncrier"), read("towncrier.toml")];
  const home = homes.find((table) => table?.string("directory"));
  const fragments = path.resolve(folder, home?.string("directory") ?? "changelog.d");
  const names = files.list(fragments, home?.origin("directory"));
  return new Set(
    names.flatMap((name) => (files.isFile(path.join(fragments, name)) ? name.split(".").slice(1, 2) : [])),
  );
}
