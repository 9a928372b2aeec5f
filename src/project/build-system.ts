import type { Origin } from "../errors.ts";
import { isTable, type Table } from "./table.ts";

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
  setuptools: { modules: ["setuptools", "pbr"], packages: ["setuptools"] },
} as const satisfies Record<string, { modules: readonly string[]; packages: readonly string[] }>;

/** python-sbom-backend hands each call to another backend, and adds a bill of materials to the wheel. */
const SBOM_BACKENDS = new Map([
  ["python_sbom_backend:flit", "flit_core.buildapi"],
  ["python_sbom_backend:hatchling", "hatchling.build"],
  ["python_sbom_backend:maturin", "maturin"],
  ["python_sbom_backend:meson", "mesonpy"],
  ["python_sbom_backend:pdm", "pdm.backend"],
  ["python_sbom_backend:poetry", "poetry.core.masonry.api"],
  ["python_sbom_backend:scikit_build", "scikit_build_core.build"],
  ["python_sbom_backend:setuptools", "setuptools.build_meta"],
  ["python_sbom_backend:uv", "uv_build"],
]);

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

/** A requirement or constraint, and where it is written. */
export interface Pin extends Requirement {
  readonly origin: Origin;
}

export interface BuildSystem {
  readonly table: Table;
  /** For an in-tree backend, the one that it wraps, going by `requires`. */
  readonly backend: Backend;
  /** `build-backend` as written, or the one that a published wrapper hands its calls to. */
  readonly module: string | undefined;
  readonly isInTree: boolean;
  /** When `backend` is only inferred from `requires`: the modules that provide it. */
  readonly wrappedModules: readonly string[] | undefined;
  /** The entry of `requires` with this normalised name, narrowed by the other pins on it. */
  requirement(name: string): Requirement | undefined;
  /** All that limits the releases of a package, whether or not the build installs it. */
  pins(name: string): Pin[];
}

/** A distribution's name as indexes and installers compare it. */
export function normalizeName(name: string): string {
  return name.replace(/[-_.]+/g, "-").toLowerCase();
}

/** `uv` holds uv's settings, which narrow the requirements and add to those of the project called `name`. */
export function readBuildSystem(table: Table, uv?: Table, name?: string): BuildSystem {
  const required = [...listedIn(table, "requires"), ...(uv && name ? addedByUv(uv, name) : [])];
  const all = [...required, ...(uv ? listedIn(uv, "build-constraint-dependencies") : [])];
  const pins = (name: string): Pin[] => all.filter((each) => each.name === name);
  const requirement = (name: string): Requirement | undefined => {
    const first = required.find((each) => each.name === name);
    const holding = pins(name).filter((each) => each.specifier && (each === first || !each.isConditional));
    if (!first) return undefined;
    const { extras, isConditional } = first;
    return { name, extras, isConditional, specifier: holding.map((each) => each.specifier).join(",") };
  };
  const written = table.string("build-backend");
  const module = SBOM_BACKENDS.get(written ?? "") ?? written;
  const isInTree = (table.strings("backend-path") ?? []).length > 0;
  const families = Object.keys(BACKENDS) as (keyof typeof BACKENDS)[];
  const topLevel = (module ?? "setuptools").split(/[.:]/)[0];
  // scikit-build-core also has a backend that is setuptools underneath.
  const named = module?.startsWith("scikit_build_core.setuptools")
    ? "setuptools"
    : families.find((family) => BACKENDS[family].modules.some((name) => name === topLevel));
  const wrapped = isInTree ? families.find((family) => BACKENDS[family].packages.some(requirement)) : undefined;
  const wrappedModules = wrapped && !named ? BACKENDS[wrapped].modules : undefined;
  return { table, backend: named ?? wrapped ?? "unknown", module, isInTree, wrappedModules, requirement, pins };
}

function addedByUv(uv: Table, name: string): Pin[] {
  const extra = uv.table("extra-build-dependencies");
  const key = extra.keys().find((each) => normalizeName(each) === normalizeName(name));
  if (key === undefined) return [];
  const texts = [extra.get(key)].flat().map((entry) => (isTable(entry) ? entry.requirement : entry));
  const origin = extra.origin(key);
  return parseRequirements(texts.filter((text) => typeof text === "string")).map((each) => ({ ...each, origin }));
}

function listedIn(table: Table, key: string): Pin[] {
  return parseRequirements(table.strings(key) ?? []).map((each) => ({
    ...each,
    // Finding a line means scanning the file, which most runs never need.
    get origin() {
      return table.origin(key);
    },
  }));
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
