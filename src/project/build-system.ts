import type { Table } from "./table.ts";

/** Each family of backends: the top-level modules that provide it, and the distributions that install them. */
const BACKENDS = {
  "scikit-build-core": { modules: ["scikit_build_core"], packages: ["scikit-build-core"] },
  "meson-python": { modules: ["mesonpy"], packages: ["meson-python"] },
  maturin: { modules: ["maturin", "gitversioned"], packages: ["maturin"] },
  hatchling: { modules: ["hatchling"], packages: ["hatchling"] },
  pdm: { modules: ["pdm"], packages: ["pdm-backend"] },
  poetry: { modules: ["poetry", "poetry_dynamic_versioning"], packages: ["poetry-core", "poetry"] },
  flit: { modules: ["flit_core", "flit", "flit_scm"], packages: ["flit-core"] },
  uv: { modules: ["uv_build"], packages: ["uv-build"] },
  setuptools: { modules: ["setuptools"], packages: ["setuptools"] },
} as const satisfies Record<string, { modules: readonly string[]; packages: readonly string[] }>;

const OLDEST_PYTHON_MINOR = 8;
const PYTHON_MARKER = /^python_version *([<>]=?|[=!]=) *["'](\d)(?:\.(\d+))?["']$/;

export type Backend = keyof typeof BACKENDS | "unknown";

export interface Requirement {
  /** Normalised. */
  readonly name: string;
  readonly extras: readonly string[];
  /** Such as `>=8,<10`; empty when any release will do. */
  readonly specifier: string;
  /** Whether an environment marker decides if it is installed. */
  readonly isConditional: boolean;
}

export interface BuildSystem {
  readonly table: Table;
  /** For an in-tree backend, the one that it wraps, going by `requires`. */
  readonly backend: Backend;
  /** `build-backend` as written. */
  readonly module: string | undefined;
  readonly isInTree: boolean;
  /** When `backend` is only inferred from `requires`: the modules that provide it. */
  readonly wrappedModules: readonly string[] | undefined;
  /** The entry of `requires` with this normalised name. */
  requirement(name: string): Requirement | undefined;
}

/** A distribution's name as indexes and installers compare it. */
export function normalizeName(name: string): string {
  return name.replace(/[-_.]+/g, "-").toLowerCase();
}

export function readBuildSystem(table: Table): BuildSystem {
  const requirements = parseRequirements(table.strings("requires") ?? []);
  const requirement = (name: string): Requirement | undefined => requirements.find((each) => each.name === name);
  const module = table.string("build-backend");
  const isInTree = (table.strings("backend-path") ?? []).length > 0;
  const families = Object.keys(BACKENDS) as (keyof typeof BACKENDS)[];
  const topLevel = (module ?? "setuptools").split(/[.:]/)[0];
  // scikit-build-core also has a backend that is setuptools underneath.
  const named = module?.startsWith("scikit_build_core.setuptools")
    ? "setuptools"
    : families.find((family) => BACKENDS[family].modules.some((name) => name === topLevel));
  const wrapped = isInTree ? families.find((family) => BACKENDS[family].packages.some(requirement)) : undefined;
  const wrappedModules = wrapped && !named ? BACKENDS[wrapped].modules : undefined;
  return { table, backend: named ?? wrapped ?? "unknown", module, isInTree, wrappedModules, requirement };
}

/** Without those that are only for a Python too old to build with. */
export function parseRequirements(texts: readonly string[]): Requirement[] {
  return texts.filter((text) => markerHolds(text) !== false).map(parseRequirement);
}

/** Undefined unless the requirement's marker is absent, or comes to the same for every Python from 3.8 on. */
function markerHolds(text: string): boolean | undefined {
  const start = text.indexOf(";");
  if (start < 0) return true;
  const [, operator = "", major, minor = "0"] = PYTHON_MARKER.exec(text.slice(start + 1).trim()) ?? [];
  const oldestUnsettled = operator === "<" || operator === ">=" ? OLDEST_PYTHON_MINOR + 1 : OLDEST_PYTHON_MINOR;
  const isSettled = major === "2" || (major === "3" && Number(minor) < oldestUnsettled);
  return isSettled ? /^[>!]/.test(operator) : undefined;
}

export function parseRequirement(text: string): Requirement {
  const [, name = "", extras = "", specifier = ""] = /^\s*([\w.-]*)\s*(?:\[([^\]]*)\])?([^;@]*)/.exec(text) ?? [];
  return {
    name: normalizeName(name),
    extras: extras.split(",").flatMap((extra) => (extra.trim() ? [normalizeName(extra.trim())] : [])),
    specifier: specifier.replace(/[\s()]/g, ""),
    isConditional: markerHolds(text) === undefined,
  };
}
