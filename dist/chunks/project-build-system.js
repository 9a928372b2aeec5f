// src/project/build-system.ts
var BACKENDS = {
  "scikit-build-core": { modules: ["scikit_build_core"], packages: ["scikit-build-core"] },
  "meson-python": { modules: ["mesonpy"], packages: ["meson-python"] },
  maturin: { modules: ["maturin", "gitversioned"], packages: ["maturin"] },
  hatchling: { modules: ["hatchling"], packages: ["hatchling"] },
  pdm: { modules: ["pdm"], packages: ["pdm-backend"] },
  poetry: { modules: ["poetry", "poetry_dynamic_versioning"], packages: ["poetry-core", "poetry"] },
  flit: { modules: ["flit_core", "flit"], packages: ["flit-core"] },
  uv: { modules: ["uv_build"], packages: ["uv-build"] },
  setuptools: { modules: ["setuptools"], packages: ["setuptools"] }
};
function normalizeName(name) {
  return name.replace(/[-_.]+/g, "-").toLowerCase();
}
function readBuildSystem(table) {
  const requirements = (table.strings("requires") ?? []).map(parseRequirement);
  const requirement = (name) => requirements.find((each) => each.name === name);
  const module = table.string("build-backend");
  const isInTree = (table.strings("backend-path") ?? []).length > 0;
  const families = Object.keys(BACKENDS);
  const topLevel = (module ?? "setuptools").split(/[.:]/)[0];
  const named = module?.startsWith("scikit_build_core.setuptools") ? "setuptools" : families.find((family) => BACKENDS[family].modules.some((name) => name === topLevel));
  const wrapped = isInTree ? families.find((family) => BACKENDS[family].packages.some(requirement)) : void 0;
  return { table, backend: named ?? wrapped ?? "unknown", module, isInTree, requirement };
}
function parseRequirement(text) {
  const [, name = "", extras = "", specifier = ""] = /^\s*([\w.-]*)\s*(?:\[([^\]]*)\])?([^;@]*)/.exec(text) ?? [];
  return {
    name: normalizeName(name),
    extras: extras.split(",").flatMap((extra) => extra.trim() ? [normalizeName(extra.trim())] : []),
    specifier: specifier.replace(/[\s()]/g, "")
  };
}

export {
  normalizeName,
  readBuildSystem,
  parseRequirement
};
