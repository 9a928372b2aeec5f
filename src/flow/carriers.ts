import path from "node:path";
import type { Origin } from "../errors.ts";
import { unlessFailed } from "../errors.ts";
import type { Project } from "../project/project.ts";
import type { Inspected } from "./inspect/inspection.ts";
import { matchFilePath } from "./match-files.ts";

/** The real paths of the files that the settings say hold the version: those of its sources, and `match-files`. */
export function carriersOf({ loaded: { project, settings }, inspection: { source, build } }: Inspected): string[] {
  const named = [
    ...[source, build].flatMap(({ rules, reading }) => (rules ? [] : (pathOf(project, reading?.origin) ?? []))),
    ...settings.matchFiles.map((entry) => matchFilePath(project, entry)),
  ];
  return [...new Set(named)].flatMap((file) => unlessFailed(() => project.files.confine(file)) ?? []);
}

export function pathOf({ files }: Project, origin: Origin | undefined): string | undefined {
  return origin?.file === undefined ? undefined : path.join(files.root, origin.file);
}
