/** pyproject.toml files for the usual kinds of project, all named `demo` unless told otherwise. */

const buildSystem = (backend, ...requires) =>
  `[build-system]\nrequires = ${JSON.stringify(requires)}\nbuild-backend = "${backend}"\n\n`;
const dynamic = (name) => `[project]\nname = "${name}"\ndynamic = ["version"]\n\n`;

/** Its version stands on line 7. */
export function staticProject(version, { name = "demo", extra = "" } = {}) {
  return `${buildSystem("hatchling.build", "hatchling")}[project]\nname = "${name}"\nversion = "${version}"\n\n${extra}`;
}

/** The version is in demo/__init__.py. */
export function hatchFileProject({ extra = "" } = {}) {
  return `${buildSystem("hatchling.build", "hatchling")}${dynamic("demo")}[tool.hatch.version]\npath = "demo/__init__.py"\n${extra}`;
}

export function dunamaiProject({ name = "demo", settings = "", extra = "" } = {}) {
  const source = '[tool.hatch.version]\nsource = "uv-dynamic-versioning"\n\n';
  const system = buildSystem("hatchling.build", "hatchling", "uv-dynamic-versioning");
  return `${system}${dynamic(name)}${source}[tool.uv-dynamic-versioning]\n${settings}\n${extra}`;
}

export function scmProject({ name = "demo", settings = "", extra = "" } = {}) {
  const system = buildSystem("setuptools.build_meta", "setuptools", "setuptools-scm");
  return `${system}${dynamic(name)}[tool.setuptools]\npackages = []\n\n[tool.setuptools_scm]\n${settings}\n${extra}`;
}

export function versioningitProject({ settings = "" } = {}) {
  const system = buildSystem("setuptools.build_meta", "setuptools", "versioningit");
  return `${system}${dynamic("demo")}[tool.setuptools]\npackages = []\n\n[tool.versioningit]\n${settings}\n`;
}

/** The files of a project that can be built. */
export function buildable(pyproject) {
  return { "pyproject.toml": pyproject, "demo/__init__.py": "" };
}
