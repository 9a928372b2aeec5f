import type { Origin } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { TextFile } from "../../../project/text.ts";
import { strip } from "../../../python/whitespace.ts";
import type { Config } from "./config.ts";

export interface VersionFile {
  readonly file: TextFile;
  readonly version: string;
  readonly origin: Origin;
}

/** Undefined when `version_file` is not set, or its file is missing or blank. */
export function readVersionFile({ files, resolve }: Project, { table }: Config): VersionFile | undefined {
  const name = table.string("version_file");
  const file = name ? files.tryRead(resolve(name), table.origin("version_file")) : undefined;
  const version = strip(file?.text ?? "");
  return file && version ? { file, version, origin: { file: file.name, line: 1 } } : undefined;
}

/** Whether a tag gives the version when there is one, given what the version file holds. */
export function readsTags({ table, isAtLeast }: Config, versionFile: VersionFile | undefined): boolean {
  if (!table.string("version_file") || table.boolean("prefer_tag") || !isAtLeast("2")) return true;
  return versionFile === undefined && isAtLeast("3.2");
}
