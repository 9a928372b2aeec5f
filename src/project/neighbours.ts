import path from "node:path";
import { normalizeName } from "./build-system.ts";
import { PROJECT_FILES } from "./locate.ts";
import type { Project } from "./project.ts";

const MANIFESTS = [...PROJECT_FILES, "package.json", "Cargo.toml", "go.mod", "pom.xml", "Chart.yaml"];

/** Whether a folder of this name holds another project: beside this one, or up to two levels below the root. */
export function hasSibling({ files, folder }: Project, name: string): boolean {
  const inside = (parent: string): string[] => files.subfolders(parent).map((each) => path.join(parent, each));
  const top = inside(files.root);
  const beside = folder === files.root ? [] : inside(path.dirname(folder));
  return [...top, ...top.flatMap(inside), ...beside]
    .filter((each) => each !== folder && normalizeName(path.basename(each)) === normalizeName(name))
    .some((each) => files.list(each).some((file) => MANIFESTS.includes(file)));
}
