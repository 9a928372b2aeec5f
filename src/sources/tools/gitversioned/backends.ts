import path from "node:path";
import { ConfigurationError, DeclarationError, NeedsPythonError, type Origin } from "../../../errors.ts";
import { normalizeName } from "../../../project/build-system.ts";
import { readPkgInfo } from "../../../project/core-metadata.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import type { Project } from "../../../project/project.ts";
import { isTable, Table } from "../../../project/table.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { readSetupCall, type SetupCall } from "../setuptools/setup-py.ts";
import { configuredLayers, mergeLayers } from "./layers.ts";
import { Settings } from "./settings.ts";

export const PIN_VARIABLE = "GITVERSIONED_RESOLVED_VERSION";

const PLACEHOLDERS = ["", "None", "0.0.0", "UNKNOWN"];

const CARGO_OVERRIDE = {
  output: "Cargo.toml",
  version_standard: "semver2",
  output_strategies: {
    type: "regex",
    pattern: String.raw`(?ms)^\[package\].*?^(\s*version\s*=\s*)(['"])(?P<version>[^'"]+)\2`,
  },
};

/** How gitversioned's plugin for the project's backend sets it up. */
export interface Setup {
  readonly settings: Settings;
  /** Other settings that the build may end up with, by the order in which its file system lists names. */
  readonly alternatives: readonly Settings[];
  /** A version that the plugin takes as it is, and then generates nothing. */
  readonly established?: Reading | undefined;
}

export async function readSetup(context: SourceContext): Promise<Setup> {
  const { project, env } = context;
  const { backend } = project.buildSystem;
  const layers = configuredLayers(project, env);
  if (backend === "hatchling") return underHatchling(context, layers);
  return backend === "maturin" ? underMaturin(context, layers) : underSetuptools(context, layers);
}

function underHatchling(context: SourceContext, layers: readonly Table[]): Setup {
  const { project } = context;
  const own = hatchConfig(project).table("version");
  const wheel = project.pyproject.table("tool", "hatch", "build", "targets", "wheel");
  const sources = Array.isArray(wheel.get("sources")) ? [] : wheel.table("sources").keys();
  const declared = own.string("src_root") ?? wheel.strings("packages")?.[0] ?? sources[0];
  const name = importName(project.name ?? "");
  const guessed = declared === undefined ? packageFolder(project, name) : project.resolve(declared);
  const root = guessed === project.folder ? packageFolder(project, own.string("package_name") ?? name) : guessed;
  const settings = new Settings(project, mergeLayers([own, ...layers]), root);
  return { settings, alternatives: [], established: pinned(context) };
}

function underMaturin(context: SourceContext, layers: readonly Table[]): Setup {
  const { project } = context;
  if (!project.isDynamic) {
    throw new DeclarationError(
      "gitversioned's backend needs a dynamic version.",
      'Add "version" to project.dynamic.',
      project.pyproject.origin("project"),
    );
  }
  const configured = mergeLayers(layers);
  refuseOtherRoot(project, configured);
  const given = pinned(context) ?? sdist(context);
  const forced = Table.at(given?.origin ?? {}, given && { version: given.version, version_type: "release" });
  const syncsCargo = project.files.isFile(project.resolve("Cargo.toml")) && !configured.table("overrides").has("cargo");
  const cargo = Table.at(
    { file: project.files.nameOf(project.resolve("Cargo.toml")) },
    syncsCargo ? { overrides: { cargo: CARGO_OVERRIDE } } : undefined,
  );
  const named = configured.string("package_name") ?? "auto";
  const name = named === "auto" ? (project.name ?? "").replaceAll("-", "_") : named;
  const declared = project.resolve(configured.string("src_root")?.trim() ?? ".");
  const root = declared === project.folder ? packageFolder(project, name) : declared;
  return { settings: new Settings(project, mergeLayers([forced, ...layers, cargo]), root), alternatives: [] };
}

/** The plugin runs before setuptools reads pyproject.toml or setup.cfg, so it sees only setup.py's keywords. */
async function underSetuptools(context: SourceContext, layers: readonly Table[]): Promise<Setup> {
  const { project } = context;
  const call = await readSetupCall(context);
  const roots = sourceRoots(project, call);
  const plain = roots.map((root) => new Settings(project, mergeLayers(layers), root));
  // setuptools may hand the keyword to the plugin only after the plugin has run.
  const keyword = isTable(call?.keyword("gitversioned")?.value) && call?.table("gitversioned");
  const [settings, ...alternatives] = [...(keyword ? withKeyword(project, keyword, layers, roots) : []), ...plain];
  if (!settings) {
    throw new ConfigurationError(
      "gitversioned finds no package, and its setuptools plugin cannot see the name in pyproject.toml.",
      "Add a package with an __init__.py to the project's folder or to src/.",
      project.buildSystem.table.origin("requires"),
    );
  }
  const own = call?.keyword("version");
  const established = realVersion(own?.value, "version in setup.py", own?.origin) ?? sdist(context) ?? pinned(context);
  return { settings, alternatives, established };
}

function withKeyword(project: Project, keyword: Table, layers: readonly Table[], roots: string[]): Settings[] {
  refuseOtherRoot(project, keyword);
  const table = mergeLayers([keyword, ...layers]);
  const declared = keyword.string("src_root");
  return roots.map((root) => new Settings(project, table, declared === undefined ? root : project.resolve(declared)));
}

function sourceRoots(project: Project, call: SetupCall | undefined): string[] {
  const named = call?.keyword("name")?.value;
  const name = typeof named === "string" && named ? importName(named) : firstPackage(call);
  if (name === undefined) return packagesFound(project);
  const folders = call?.has("package_dir") ? call.table("package_dir") : Table.at({}, {});
  const base = project.resolve(
    folders.string(name) ?? folders.string(name.replaceAll("_", "-")) ?? folders.string("") ?? ".",
  );
  const root = project.files.isFolder(path.join(base, name)) ? path.join(base, name) : base;
  return [root === project.folder ? packageFolder(project, name) : root];
}

function firstPackage(call: SetupCall | undefined): string | undefined {
  const packages = call?.keyword("packages")?.value;
  return Array.isArray(packages) && typeof packages[0] === "string" ? packages[0] : undefined;
}

/** The plugin takes whichever its file system lists first. The one named after the project leads here. */
function packagesFound({ files, folder, name, resolve }: Project): string[] {
  const packagesIn = (base: string): string[] =>
    files
      .list(base)
      .filter((entry) => !entry.startsWith(".") && files.isFile(path.join(base, entry, "__init__.py")))
      .sort((a, b) => Number(b === importName(name ?? "")) - Number(a === importName(name ?? "")))
      .map((entry) => path.join(base, entry));
  const inSrc = packagesIn(resolve("src"));
  return inSrc.length > 0 ? inSrc : packagesIn(folder);
}

function packageFolder({ files, folder, resolve }: Project, name: string): string {
  return [resolve("src", name), resolve(name)].find((each) => files.isFolder(each)) ?? folder;
}

function importName(name: string): string {
  return normalizeName(name).replaceAll("-", "_");
}

function refuseOtherRoot(project: Project, table: Table): void {
  if (project.resolve(table.string("project_root") ?? ".") === project.folder) return;
  throw new NeedsPythonError("gitversioned is pointed at another project's folder.", table.origin("project_root"));
}

function pinned({ env }: SourceContext): Reading | undefined {
  const version = env[PIN_VARIABLE];
  return version ? { version, from: PIN_VARIABLE, origin: { setting: PIN_VARIABLE } } : undefined;
}

function sdist({ project, allowFallback }: SourceContext): Reading | undefined {
  const found = allowFallback ? readPkgInfo(project.files, project.resolve("PKG-INFO")) : undefined;
  return realVersion(found?.version, "PKG-INFO", found?.origin);
}

function realVersion(value: unknown, from: string, origin: Origin | undefined): Reading | undefined {
  const version = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  return PLACEHOLDERS.includes(version) ? undefined : { version, from, origin };
}
