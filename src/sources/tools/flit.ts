import path from "node:path";
import { ConfigurationError, type Origin, type Problem, quote } from "../../errors.ts";
import type { Project } from "../../project/project.ts";
import type { TextFile } from "../../project/text.ts";
import { allowsRelease } from "../../version/specifier.ts";
import { type Found, fieldSource } from "../shared/files/field-source.ts";
import { pythonField } from "../shared/files/python-field.ts";
import { decodeFailure, evaluateModule, type PythonValue, topLevelLiteral } from "../shared/python/index.ts";
import type { Source, SourceContext } from "../source.ts";

/** Where flit looks after a package's `__init__.py`, since 3.9. */
const VERSION_FILES = ["version.py", "_version.py", "__version__.py"];

/** The name under which flit imports the module, so that only relative imports reach the package. */
const IMPORTED_AS = "flit_core.dummy.import1";

export const flit: Source = fieldSource(findVersion);

async function findVersion(context: SourceContext): Promise<Found> {
  const { project } = context;
  const legacy = project.pyproject.table("tool", "flit", "metadata");
  const [main, ...others] = moduleFiles(project);
  const needsDocstring =
    legacy.exists || project.pyproject.table("project").strings("dynamic")?.includes("description");
  // To find a docstring, flit imports the module, and then takes the version from the import too.
  const lacksDocstring = needsDocstring && !startsWithString(main);
  const literal = lacksDocstring ? undefined : await firstLiteral([main, ...others]);
  const value = literal ?? (await evaluateModule(context, main, { moduleName: IMPORTED_AS }));
  const failures = [
    legacyFailure(project),
    ...[main, ...others].map(decodeFailure),
    value.buildFailure,
    lacksDocstring ? docstringFailure(main) : undefined,
  ];
  return {
    field: pythonField(value),
    name: project.name ?? legacy.string("dist-name") ?? legacy.string("module"),
    from: `__version__ in ${value.origin.file ?? main.name}`,
    buildFailure: failures.find(Boolean),
  };
}

/** The module or `__init__.py`, then the other files that may hold the version. */
function moduleFiles(project: Project): [TextFile, ...TextFile[]] {
  const { files } = project;
  const { name, origin } = moduleName(project);
  const bases = [".", "src"].map((root) => project.resolve(root, ...name.split(".")));
  const packages = bases.filter((base) => files.isFolder(base, origin));
  const modules = bases.map((base) => `${base}.py`).filter((file) => files.isFile(file, origin));
  const [found, ...rivals] = [...packages, ...modules];
  if (found === undefined || rivals.length > 0) {
    const names = [...packages, ...modules].map((each) => files.nameOf(each)).join(" and ");
    throw new ConfigurationError(
      names
        ? `The module ${quote(name)} could be any of ${names}.`
        : `There is no module ${quote(name)}, here or in src.`,
      names ? "Keep only one of them." : "Set `name` under [tool.flit.module] to the module's import name.",
      origin,
    );
  }
  if (modules.length > 0) return [files.read(found, origin)];
  const others = mayBeAtLeast(project, "3.9") ? VERSION_FILES : [];
  return [
    files.read(path.join(found, "__init__.py"), origin),
    ...others.flatMap((other) => files.tryRead(path.join(found, other), origin) ?? []),
  ];
}

function moduleName({ pyproject }: Project): { name: string; origin: Origin } {
  const settings = pyproject.table("tool", "flit");
  const [module, legacy] = [settings.table("module"), settings.table("metadata")];
  if (legacy.exists) return { name: legacy.requiredString("module"), origin: legacy.origin("module") };
  if (module.has("name")) return { name: module.requiredString("name"), origin: module.origin("name") };
  const metadata = pyproject.table("project");
  return { name: metadata.requiredString("name").replace(/-(?!stubs$)/g, "_"), origin: metadata.origin("name") };
}

/** The first constant assigned in the first file that has one. If it is empty or None, flit imports the module. */
async function firstLiteral(files: readonly TextFile[]): Promise<PythonValue | undefined> {
  for (const file of files) {
    const maybeNone = /^__version__[^=\r\n]*= *None\b/m.test(file.text);
    if (maybeNone && (await topLevelLiteral(file, "__version__", "first-assignment"))?.value === "None") break;
    const literal = await topLevelLiteral(file, "__version__", "first-string");
    if (literal) return literal.value === "" ? undefined : literal;
  }
  return undefined;
}

function startsWithString({ text }: TextFile): boolean {
  const code = text.search(/^[ \t\f]*[^\s#]/m);
  return code >= 0 && /^[\s(]*[ru]?["']/i.test(text.slice(code));
}

function docstringFailure(file: TextFile): Problem | undefined {
  if (file.text.includes("__doc__")) return undefined;
  return {
    file: file.name,
    message: "The description is dynamic, but the module has no docstring for flit to take it from.",
    remedy: "Add a docstring, or set `project.description`.",
  };
}

function legacyFailure(project: Project): Problem | undefined {
  const legacy = project.pyproject.table("tool", "flit", "metadata");
  if (!legacy.exists || !mayBeAtLeast(project, "4")) return undefined;
  return {
    ...legacy.origin(),
    message: "flit 4 no longer reads [tool.flit.metadata].",
    remedy: "Move the metadata to [project], or require `flit_core <4`.",
  };
}

function mayBeAtLeast({ buildSystem }: Project, release: string): boolean {
  const requirement = buildSystem.requirement("flit-core") ?? buildSystem.requirement("flit");
  const implied = buildSystem.requirement("flit-scm") ? "~=3.5" : "";
  return allowsRelease(`${requirement?.specifier ?? ""},${implied}`, { atLeast: release });
}
