import path from "node:path";
import { ConfigurationError, type Origin, withOrigin } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import type { VersionField } from "../../../project/manifests/field.ts";
import { manifestField } from "../../../project/manifests/index.ts";
import { noMatch, patternField, withLaterMatches } from "../../../project/manifests/pattern.ts";
import type { TextFile } from "../../../project/text.ts";
import { compileRegex } from "../../../python/regex/index.ts";
import type { SourceContext } from "../../source.ts";
import type { PythonValue } from "../python/index.ts";
import { UndefinedVariableError } from "../python/value.ts";
import { pythonField } from "./python-field.ts";

type Context = Pick<SourceContext, "project" | "env">;

export interface FileVersionOptions {
  /** A Python regex in multi-line mode. The version is its group `version`, else group 1. */
  readonly pattern?: string | undefined;
  readonly patternOrigin?: Origin | undefined;
  /** Whether the pattern's later matches are copies of the version too. */
  readonly everyMatch?: boolean;
}

/** The version in a file that `version-file` or `match-files` names. A file without one is an error. */
export async function readFileVersion(
  context: Context,
  file: TextFile,
  { pattern, patternOrigin = { file: file.name }, everyMatch = false }: FileVersionOptions = {},
): Promise<VersionField> {
  if (pattern !== undefined) return searchedField(file, pattern, patternOrigin, everyMatch);
  return /\.py[iw]?$/i.test(file.name) ? moduleField(context, file) : manifestField(file, context.project);
}

/** `__version__`, else `VERSION`, once the module has run. A tuple of numbers counts as their dotted form. */
async function moduleField(context: Context, file: TextFile): Promise<VersionField> {
  const { evaluateModule } = await import("../python/index.ts");
  const searchPaths = ["src", "."].map((folder) => context.project.resolve(folder));
  const moduleName = importName(file, searchPaths) ?? path.parse(file.path).name;
  const ask = (expression: string): Promise<PythonValue> =>
    evaluateModule(context, file, { expression, searchPaths, moduleName });
  const found = await ask("__version__").catch((error: unknown) => {
    if (error instanceof UndefinedVariableError && /\bVERSION\b/.test(file.text)) return ask("VERSION");
    throw error;
  });
  const { value } = found;
  const isNumbers = Array.isArray(value) && value.length > 0 && value.every(Number.isInteger);
  return pythonField(isNumbers ? { ...found, value: value.join(".") } : found);
}

/** The dotted name that the module's relative imports start from. */
function importName(file: TextFile, searchPaths: readonly string[]): string | undefined {
  const root = searchPaths.find((folder) => isInside(folder, file.path));
  if (root === undefined) return undefined;
  const parts = path
    .relative(root, file.path)
    .replace(/\.\w+$/, "")
    .split(path.sep);
  return parts.filter((part) => part !== "__init__").join(".") || undefined;
}

function searchedField(file: TextFile, pattern: string, origin: Origin, everyMatch: boolean): VersionField {
  const regex = withOrigin(origin, () => compileRegex(pattern, "m"));
  if (regex.groupCount === 0) {
    throw new ConfigurationError("The pattern has no group.", "Put (?P<version>...) around the version.", origin);
  }
  const search = { regex, group: regex.groupNames.has("version") ? "version" : 1, origin };
  const field = patternField(file, search);
  if (field) return everyMatch ? withLaterMatches(field, file, search) : field;
  throw noMatch(file, origin);
}
