// The files of small projects named demo.

const HATCHLING = 'build-backend = "hatchling.build"';

export function staticProject(version) {
  return {
    "pyproject.toml": `[build-system]\nrequires = ["hatchling"]\n${HATCHLING}\n[project]\nname = "demo"\nversion = "${version}"\n`,
    "demo/__init__.py": "",
  };
}

/** Takes its version from tags, through uv-dynamic-versioning. */
export const TAG_PROJECT = {
  "pyproject.toml": `[build-system]\nrequires = ["hatchling", "uv-dynamic-versioning"]\n${HATCHLING}\n[project]\nname = "demo"\ndynamic = ["version"]\n[tool.hatch.version]\nsource = "uv-dynamic-versioning"\n`,
  "demo/__init__.py": "",
};
