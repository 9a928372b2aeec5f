// Projects at version 1.0.0 that a real `uv build` can build, and ways to look at their releases.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { PROJECT_ROOT } from "../action.ts";
import { oracleProgram, oraclePython } from "../oracle.ts";
import { buildable, hatchFileProject, scmProject } from "../projects.ts";
import { cleanEnv, Repo } from "../repo.ts";
import { rustVariables } from "./uv.ts";

export function uvProject(name, version, more = "") {
  const system = '[build-system]\nrequires = ["uv_build"]\nbuild-backend = "uv_build"\n';
  return `${system}\n[project]\nname = "${name}"\nversion = "${version}"\nrequires-python = ">=3.9"\n${more}`;
}

export function member(name, version = "1.0.0", more = "") {
  return {
    [`packages/${name}/pyproject.toml`]: uvProject(name, version, more),
    [`packages/${name}/src/${name.replaceAll("-", "_")}/__init__.py`]: "",
  };
}

const MATURIN = `[build-system]
requires = ["maturin"]
build-backend = "maturin"

[project]
name = "demo"
dynamic = ["version"]

[tool.maturin]
bindings = "bin"

[tool.uv]
config-settings = { build-args = "--compatibility pypi" }
`;

export const PROJECTS = {
  static: { "pyproject.toml": uvProject("demo", "1.0.0"), "src/demo/__init__.py": "", "uv.lock": "" },
  hatch: {
    "pyproject.toml": hatchFileProject().replace("dynamic", 'requires-python = ">=3.9"\ndynamic'),
    "demo/__init__.py": '__version__ = "1.0.0"\n',
  },
  scm: { ...buildable(scmProject()), ".gitignore": "*.egg-info\n" },
  maturin: {
    "pyproject.toml": MATURIN,
    "Cargo.toml": '[package]\nname = "demo"\nversion = "1.0.0"\nedition = "2021"\n',
    "Cargo.lock": "",
    "src/main.rs": "fn main() {}\n",
    ".gitignore": "target\n",
  },
  workspace: {
    "pyproject.toml":
      '[tool.uv.workspace]\nmembers = ["packages/*"]\n\n[tool.uv.sources]\ndemo-core = { workspace = true }\n',
    "uv.lock": "",
    ...member("demo-core"),
    ...member("demo-cli", "1.0.0", 'dependencies = ["demo-core==1.0.0"]\n'),
    ...member("demo-other"),
  },
};

function inProject(repo, program, ...args) {
  const env = cleanEnv({ ...rustVariables(), UV_OFFLINE: "1", UV_NO_CACHE: "1", UV_PYTHON: oraclePython() });
  execFileSync(program, args, { cwd: repo.root, env, stdio: "pipe" });
}

/** A repository with the files, in which the real tools have filled the lock files that are named. */
export function lockedRepo({ "uv.lock": uvLock, "Cargo.lock": cargoLock, ...files }) {
  const repo = new Repo().write(files);
  if (uvLock !== undefined) inProject(repo, oracleProgram("uv"), "lock");
  if (cargoLock !== undefined) inProject(repo, "cargo", "generate-lockfile");
  return Repo.with({}, repo.root);
}

/** Throws unless the real tools find the lock files of `ref` up to date, and gives their names. */
export function checkLocks(origin, ref) {
  const clone = new Repo();
  clone.git("clone", "-q", "--branch", ref, origin.root, ".");
  const checks = {
    "uv.lock": [oracleProgram("uv"), "lock", "--check"],
    "Cargo.lock": ["cargo", "metadata", "--locked", "--format-version=1"],
  };
  const present = Object.keys(checks).filter((name) => existsSync(clone.path(name)));
  for (const name of present) inProject(clone, ...checks[name]);
  return present;
}

export const recipe = (name) => readFileSync(`${PROJECT_ROOT}/examples/workflows/${name}.yml`, "utf8");

/** The wheel and the sdist of each release, such as `demo-1.0.0`. */
export const filesOf = (...releases) => releases.flatMap((each) => [`${each}-py3-none-any.whl`, `${each}.tar.gz`]);

/** From each release page's tag to its files. */
export const pagesOf = (github) =>
  Object.fromEntries(
    github.releases.map(({ tag_name, draft, assets }) => [
      tag_name,
      draft ? "draft" : assets.map(({ name }) => name).sort(),
    ]),
  );
