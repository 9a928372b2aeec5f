import { ConfigurationError, NeedsPythonError, type Origin, quote } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { suggest } from "../../../project/suggest.ts";
import { isTable, Table } from "../../../project/table.ts";
import { parseToml } from "../../../project/toml.ts";
import { allowsRelease } from "../../../version/specifier.ts";

/** The built-in methods of each step, its default first. */
const METHODS = {
  vcs: ["git", "git-archive", "hg"],
  tag2version: ["basic"],
  "next-version": ["minor", "minor-release", "smallest", "smallest-release", "null"],
  format: ["basic"],
  "template-fields": ["basic"],
  write: ["basic"],
  onbuild: ["replace-version"],
} as const;

const PACKAGES_WITHOUT_METHODS = /^\s*(versioningit|setuptools|wheel|hatchling)(?![\w.-])/i;

type StepKey = keyof typeof METHODS;
export type MethodName<Key extends StepKey> = (typeof METHODS)[Key][number];

export interface Step<Key extends StepKey> {
  /** Undefined for Python code. */
  readonly method: MethodName<Key> | undefined;
  /** The method as a message names it. */
  readonly label: string;
  readonly origin: Origin;
  readonly params: Table;
  readonly isConfigured: boolean;
}

export interface Config {
  readonly table: Table;
  readonly steps: { readonly [Key in StepKey]: Step<Key> };
  readonly defaultVersion: string | undefined;
}

/** Whether the build gets this release of versioningit or a later one. */
export function isAtLeast({ buildSystem }: Project, release: string): boolean {
  return allowsRelease(buildSystem.requirement("versioningit")?.specifier ?? "", { atLeast: release });
}

export function readConfig(project: Project): Config {
  const table = findTable(project);
  const step = <Key extends StepKey>(key: Key): Step<Key> => {
    const given = table.get(key);
    if (typeof given === "string") return withoutParams(namedMethod(project, key, given, table.origin(key)));
    if (given !== undefined && !isTable(given)) throw table.wrongType(key, "a method's name or a table");
    return readStep(project, key, table.table(key));
  };
  return {
    table,
    defaultVersion: table.string("default-version"),
    steps: {
      vcs: step("vcs"),
      tag2version: step("tag2version"),
      "next-version": step("next-version"),
      format: step("format"),
      "template-fields": step("template-fields"),
      write: step("write"),
      onbuild: step("onbuild"),
    },
  };
}

/** versioningit reads one file, so it never sees hatch.toml. */
function findTable(project: Project): Table {
  const file = project.files.tryRead(project.resolve("versioningit.toml"));
  const isExplicit = project.document === undefined && project.pyproject.exists;
  const tools = (file && !isExplicit && isAtLeast(project, "3.2") ? parseToml(file).root : project.pyproject).table(
    "tool",
  );
  const own = tools.table("versioningit");
  const hatch = tools.table("hatch", "version");
  if (hatch.get("source") === "versioningit" && (hatch.keys().length > 1 || !own.exists)) return hatch;
  if (own.exists) return own;
  throw new ConfigurationError(
    "There is no [tool.versioningit] table.",
    "Add one. versioningit.toml, which 3.2 and later read in place of pyproject.toml, needs that heading too.",
    own.origin(),
  );
}

export function readStep<Key extends StepKey>(project: Project, key: Key, params: Table): Step<Key> {
  const given = params.get("method");
  if (given === undefined && params.has("module") && params.has("value")) return withoutParams(customMethod(params));
  const method = isTable(given)
    ? customMethod(params.table("method"))
    : namedMethod(project, key, params.string("method") ?? METHODS[key][0], params.origin("method"));
  return { ...method, params, isConfigured: params.exists };
}

type Method<Key extends StepKey> = Pick<Step<Key>, "method" | "label" | "origin">;

function withoutParams<Key extends StepKey>(method: Method<Key>): Step<Key> {
  return { ...method, params: Table.at(method.origin, undefined), isConfigured: true };
}

function customMethod(spec: Table): Method<never> {
  const label = `${spec.requiredString("module")}:${spec.requiredString("value")}`;
  spec.string("module-dir");
  return { method: undefined, label, origin: spec.origin() };
}

function namedMethod<Key extends StepKey>(project: Project, key: Key, name: string, origin: Origin): Method<Key> {
  const known: readonly MethodName<Key>[] = METHODS[key];
  const method = known.find((each) => each === name);
  const { table, isInTree } = project.buildSystem;
  const nothingElseIsInstalled = table.strings("requires")?.every((each) => PACKAGES_WITHOUT_METHODS.test(each));
  if (method === undefined && nothingElseIsInstalled && !isInTree) {
    throw new ConfigurationError(
      `${quote(name)} is not a method of versioningit, and build-system.requires lists no package that could add it.`,
      suggest(name, known),
      origin,
    );
  }
  return { method, label: name, origin };
}

/** The step's method, for a caller that is about to run it. */
export function builtInMethod<Key extends StepKey>(step: Step<Key>): MethodName<Key> {
  if (step.method !== undefined) return step.method;
  throw new NeedsPythonError(
    `The method ${quote(step.label)} is Python code that is not part of versioningit.`,
    step.origin,
  );
}
