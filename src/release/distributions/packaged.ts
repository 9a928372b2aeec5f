import picomatch from "picomatch";
import { type Backend, normalizeName } from "../../project/build-system.ts";
import { isInside, slashPath } from "../../project/checkout.ts";
import type { Project } from "../../project/project.ts";
import { entriesAt, stringsAt, valueAt } from "./lenient.ts";

/** Keys of pyproject.toml, under `tool`. */
interface Selection {
  /** Those that name what goes into the wheel. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  /** The files that say what is compiled or copied. */
  readonly buildFiles: readonly string[];
}

const HATCH_TABLES = ["hatch.build", "hatch.build.targets.wheel"];

const SELECTIONS: Partial<Record<Backend, Partial<Selection>>> = {
  hatchling: {
    include: HATCH_TABLES.flatMap((table) => [`${table}.packages`, `${table}.only-include`, `${table}.include`]),
    exclude: HATCH_TABLES.map((table) => `${table}.exclude`),
    buildFiles: ["hatch_build.py"],
  },
  setuptools: {
    include: ["setuptools.packages", "setuptools.packages.find.where", "setuptools.packages.find.include"],
    exclude: ["setuptools.packages.find.exclude"],
    buildFiles: ["setup.py", "CMakeLists.txt", "Cargo.toml"],
  },
  poetry: {
    include: ["poetry.packages.include", "poetry.packages.from"],
    exclude: ["poetry.exclude"],
    buildFiles: ["build.py"],
  },
  flit: { include: ["flit.module.name"] },
  pdm: {
    include: ["pdm.build.includes", "pdm.build.package-dir"],
    exclude: ["pdm.build.excludes"],
    buildFiles: ["pdm_build.py"],
  },
  uv: {
    include: ["uv.build-backend.module-root", "uv.build-backend.module-name"],
    exclude: ["uv.build-backend.wheel-exclude", "uv.build-backend.source-exclude"],
  },
  maturin: { include: ["maturin.python-source"], exclude: ["maturin.exclude"], buildFiles: ["Cargo.toml", "build.rs"] },
  "scikit-build-core": {
    include: ["scikit-build.wheel.packages"],
    exclude: ["scikit-build.wheel.exclude"],
    buildFiles: ["CMakeLists.txt"],
  },
  "meson-python": { buildFiles: ["meson.build"] },
};

// Nobody who installs the package misses these, even where they are shipped.
const AUXILIARY =
  /(^|\/)(docs?|tests?|test[-_]?(data|suite)|fixtures|examples?|benchmarks?|googletest|gtest|catch2)\//i;

// Each `*` becomes a backtracking loop.
const MAX_WILDCARDS = 6;

/** Whether a file, by its path with `/`, belongs to the documentation, the tests or the like. */
export function isAuxiliary(file: string): boolean {
  return AUXILIARY.test(file);
}

/** What a project's settings and layout say will be packaged. Paths have `/` and start from the project's folder. */
export class Packaged {
  /** The folders that go in whole. */
  readonly folders: readonly string[];
  readonly #exclusions: readonly picomatch.Matcher[];
  readonly #buildCode: string;

  constructor(project: Project) {
    const { include = [], exclude = [], buildFiles = [] } = SELECTIONS[project.buildSystem.backend] ?? {};
    const tool = valueAt(project.pyproject.values, ["tool"]);
    const named = existingFolders(
      project,
      include.flatMap((key) => stringsAt(tool, key)),
    );
    const mapped = existingFolders(project, [
      ...entriesAt(tool, "setuptools.package-dir").map(([, folder]) => String(folder)),
      ...HATCH_TABLES.flatMap((table) => entriesAt(tool, `${table}.force-include`).map(([source]) => source)),
    ]);
    this.folders = [...new Set([...(named.length > 0 ? named : usualFolders(project)), ...mapped])];
    this.#exclusions = exclude.flatMap((key) => stringsAt(tool, key)).flatMap(exclusionMatcher);
    this.#buildCode = buildFiles.map((name) => project.files.tryBytes(project.resolve(name)) ?? "").join("\n");
  }

  hasFile(file: string): boolean {
    return this.folders.some((folder) => file.startsWith(`${folder}/`)) && !this.#isLeftOut(file);
  }

  /** Whether the build needs a submodule and leaves it to the checkout to bring it. */
  needsSubmodule(folder: string): boolean {
    if (/submodule\W{1,9}update/.test(this.#buildCode) || this.#isLeftOut(`${folder}/file`)) return false;
    const overlaps = (other: string): boolean => `${folder}/`.startsWith(`${other}/`) || other.startsWith(`${folder}/`);
    return this.folders.some(overlaps) || this.#isCompiled(folder);
  }

  #isLeftOut(file: string): boolean {
    return isAuxiliary(file) || this.#exclusions.some((matches) => matches(file));
  }

  #isCompiled(folder: string): boolean {
    const lines = this.#buildCode.split("\n").filter((line) => !/^\s*(#|\/\/)|exclude/.test(line));
    // A bare word may be a variable. A path is quoted, has a slash or is an argument of CMake's.
    const paths = [...lines.join("\n").matchAll(/(["']|(?<=subdirectory)\()?([\w./-]+)/g)].flatMap(
      ([, opening, word = ""]) => (opening || word.includes("/") ? word : []),
    );
    return paths.some((each) => `/${each}/`.includes(`/${folder}/`));
  }
}

/** Where backends look when they are told nothing. */
function usualFolders(project: Project): string[] {
  const { files, folder, name = "" } = project;
  const subfolders = files.subfolders(folder);
  const usual = subfolders.filter((each) => each === "src" || normalizeName(each) === normalizeName(name));
  return usual.length > 0
    ? usual
    : subfolders.filter((each) => files.list(project.resolve(each)).includes("__init__.py"));
}

/** The folders of the project that patterns or module names start with. */
function existingFolders(project: Project, patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    const [fixed = ""] = pattern.replace(/^\//, "").split(/[*?[{]/, 1);
    const found = [fixed, fixed.replaceAll(".", "/")]
      .map((each) => project.resolve(`./${each}`))
      .find((each) => isInside(project.folder, each) && project.files.isFolder(each));
    return found && found !== project.folder ? slashPath(project.folder, found) : [];
  });
}

/** Backends anchor their patterns differently. Matching at any depth errs towards silence. */
function exclusionMatcher(pattern: string): picomatch.Matcher[] {
  const glob = pattern.replace(/^\.?\/|\/$/g, "");
  if (glob === "" || glob.startsWith("!") || glob.length > 500 || glob.split("*").length > MAX_WILDCARDS + 1) return [];
  // setuptools names modules, with dots.
  const globs = [glob, glob.replaceAll(".", "/")].flatMap((each) => [`**/${each}`, `**/${each}/**`]);
  return [picomatch(globs, { dot: true, noextglob: true, nobrace: true })];
}
