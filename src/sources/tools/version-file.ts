import { fieldSource } from "../shared/files/field-source.ts";
import { readFileVersion } from "../shared/files/find-field.ts";
import type { Source } from "../source.ts";

export const versionFile: Source = fieldSource(async (context) => {
  const { project, options } = context;
  const file = project.files.read(
    project.resolve(options.requiredString("version-file")),
    options.origin("version-file"),
  );
  const pattern = { pattern: options.string("version-pattern"), patternOrigin: options.origin("version-pattern") };
  return { field: await readFileVersion(context, file, pattern) };
});
