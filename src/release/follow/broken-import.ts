import path from "node:path";
import { attempt, ConfigurationError, type Origin, PyverError } from "../../errors.ts";
import { normalizeName } from "../../project/build-system.ts";
import { isInside } from "../../project/checkout.ts";
import type { Project } from "../../project/project.ts";
import { type Edit, rewrite } from "../../project/text.ts";
import { splitStatements } from "../../python/syntax/split.ts";
import { evaluateModule, type PythonContext } from "../../sources/shared/python/index.ts";

/** The project's files with one of its versions. */
export interface AtVersion extends PythonContext {
  readonly name: string | undefined;
  readonly version: string;
}

const MAX_SKIPPED_STATEMENTS = 20;
/** A call that asks for an installed package's version. */
const METADATA_CALL =
  /(?<![\w.])(?:[\w.]{1,40}\.)?_?(?:\w{1,20}_)?version\((?:__name__|__package__|["']([\w.-]+)["'])\)/g;

/** The line on which importing a module fails with the new version, although it does not with the old one. */
export async function brokenImport(module: string, before: AtVersion, after: AtVersion): Promise<Origin | undefined> {
  let sides = [after, before].map((side) => withEdits(side, asInstalled(side, module)));
  for (let skipped = 0; skipped < MAX_SKIPPED_STATEMENTS; skipped++) {
    const [broken, anyway] = await Promise.all(sides.map((side) => firstFailure(side, module)));
    if (!broken || !anyway) return broken;
    // The evaluator stops at the first failure, which may be no more than the import of a compiled module.
    sides = sides.map((side) => withEdits(side, withoutStatement(side.project, anyway)));
  }
  return undefined;
}

async function firstFailure(context: PythonContext, module: string): Promise<Origin | undefined> {
  const { project } = context;
  const searchPaths = ["src", "."].map((folder) => project.resolve(folder));
  const root = searchPaths.find((folder) => isInside(folder, module)) ?? path.dirname(module);
  const parts = path.relative(root, module).replace(/\.\w+$/, "");
  const moduleName = parts.replace(/[\\/]__init__$/, "").replace(/[\\/]/g, ".");
  const file = project.files.read(module);
  // An imported module is only run when the question needs it.
  for (const expression of ["__version__", "VERSION", "version", "(0)"]) {
    const answer = await attempt(() => evaluateModule(context, file, { expression, searchPaths, moduleName }));
    if (!(answer instanceof PyverError)) return answer.buildFailure && placeOf(answer.buildFailure);
    if (answer instanceof ConfigurationError && answer.line !== undefined) return placeOf(answer);
  }
  return undefined;
}

function placeOf({ file, line }: Origin): Origin {
  return { file, line };
}

/** The module with the version in place of each call that would read it from the installed package. */
function asInstalled({ project, name = "", version }: AtVersion, module: string): Edit[] {
  const file = project.files.read(module);
  const text = file.text.replace(METADATA_CALL, (call, asked: string = name) =>
    normalizeName(asked) === normalizeName(name) ? JSON.stringify(version) : call,
  );
  return [rewrite(file, text)];
}

function withoutStatement({ files }: Project, { file: name = "", line = 0 }: Origin): Edit[] {
  const file = files.read(path.join(files.root, name));
  const chunks = splitStatements(file.text, { file: name });
  const first = chunks.findLast((chunk) => chunk.line <= line)?.line ?? 0;
  const next = chunks.find((chunk) => chunk.line > line)?.line ?? Number.POSITIVE_INFINITY;
  const lines = file.text.split(/\r\n?|\n/).map((text, index) => (index + 1 >= first && index + 1 < next ? "" : text));
  return [rewrite(file, lines.join("\n"))];
}

function withEdits(side: AtVersion, edits: readonly Edit[]): AtVersion {
  return { ...side, project: { ...side.project, files: side.project.files.withEdits(edits) } };
}
