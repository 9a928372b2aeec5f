import { blame, ConfigurationError, type Origin } from "../errors.ts";
import type { VersionField } from "../project/manifests/field.ts";
import { manifestField } from "../project/manifests/index.ts";
import { noMatch, patternField } from "../project/manifests/pattern.ts";
import type { TextFile } from "../project/text.ts";
import { compileRegex } from "../python/regex/index.ts";
import type { SourceContext } from "./source.ts";

type Context = Pick<SourceContext, "project" | "env">;

export interface FileVersionOptions {
  /** A Python regex in multi-line mode. The version is its group `version`, else group 1. */
  readonly pattern?: string | undefined;
  readonly patternOrigin?: Origin | undefined;
}

/** The version in a file that `version-file` or `match-files` names. A file without one is an error. */
export async function readFileVersion(
  context: Context,
  file: TextFile,
  { pattern, patternOrigin = { file: file.name } }: FileVersionOptions = {},
): Promise<VersionField> {
  if (pattern !== undefined) return searchedField(file, pattern, patternOrigin);
  return manifestField(file, context.project);
}

function searchedField(file: TextFile, pattern: string, origin: Origin): VersionField {
  const regex = blame(origin, () => compileRegex(pattern, "m"));
  if (regex.groupCount === 0) {
    throw new ConfigurationError("The pattern has no group.", "Put (?P<version>...) around the version.", origin);
  }
  const field = patternField(file, { regex, group: regex.groupNames.has("version") ? "version" : 1, origin });
  if (field) return field;
  throw noMatch(file, origin);
}
