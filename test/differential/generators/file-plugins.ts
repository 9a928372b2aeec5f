import { type Generators, pyproject } from "../generator.ts";
import { saved } from "../saved.ts";

const underHatch = (plugin, hatch, rest = {}) =>
  pyproject({ requires: ["hatchling", plugin], backend: "hatchling.build", tool: { hatch, ...rest } });

const threeNumbers = (random) => [0, 0, 0].map(() => random.integer(0, 24));

function incrementalModule(random) {
  const keywords = random.options(0.25, { release_candidate: [0, 1, 2], post: [0, 3], dev: [0, 4, "None"] });
  const numbers = random.chance(0.04) ? ['"NEXT"', 0, 0] : threeNumbers(random);
  const given = ['"Demo"', ...numbers, ...Object.entries(keywords).map((pair) => pair.join("="))];
  const [line, callee] = random.pick([
    ["from incremental import Version", "Version"],
    ["import incremental", "incremental.Version"],
  ]);
  const call = `${callee}(${given.join(random.pick([", ", ",\n    "]))})`;
  return `"""Provides the version."""\n${line}\n\n__version__ = ${call}\n__all__ = ["__version__"]\n`;
}

export default {
  "hatch-nodejs-version": (random, repo) => {
    const labels = ["-alpha", "-beta.2", "-rc1", "-RC-1", "-pre.4", "-dev", "-dev.3", "-a.dev", "-b.1.dev-2", "-rc."];
    const suffix = random.maybe(0.6, random.chance(0.85) ? labels : ["-1", "-next.1", "rc1", "-post.2", ".4"]) ?? "";
    const build = random.maybe(0.2, ["+build.5", "+A-b_c", "+a..b"]) ?? "";
    const version = threeNumbers(random).join(".") + suffix + build;
    const path = random.maybe(0.3, ["js/package.json"]);
    const manifest = { name: "demo", engines: { version: "9.9.9" }, description: "Café", version };
    repo.write({
      "pyproject.toml": underHatch("hatch-nodejs-version", { version: { source: "nodejs", path } }),
      [path ?? "package.json"]: saved(random, JSON.stringify(manifest, undefined, random.pick([0, 2]))),
      "demo/__init__.py": "",
    });
    return {};
  },

  "hatch-regex-commit": (random, repo) => {
    const pattern = random.maybe(0.3, ["^release = '(?P<version>[^']+)'"]);
    const options = random.options(0.4, {
      tag_sign: [false],
      commit_extra_args: [["-e"]],
      tag_name: ["{new_version}"],
    });
    const version = { source: "regex_commit", path: "demo/__about__.py", pattern, ...options };
    const name = random.pick(["__version__", "__version__", "VERSION", "version"]);
    repo.write({
      "pyproject.toml": underHatch("hatch-regex-commit", { version }),
      "demo/__about__.py": saved(random, `release = '${random.version()}'\n${name} = "${random.version()}"\n`),
      "demo/__init__.py": "",
    });
    return {};
  },

  incremental: (random, repo) => {
    const root = random.pick(["src/", ""]);
    const style = random.pick(["hatch", "table", "keyword"]);
    const name = style === "keyword" ? "demo" : random.pick(["demo", "demo", "inner"]);
    const table = name === "demo" ? {} : { name: random.pick(["Inner", "inner"]) };
    const setuptools = { requires: ["setuptools", "incremental"], backend: "setuptools.build_meta" };
    const wheel = { targets: { wheel: { packages: [root + name] } } };
    const packages = random.pick(['["demo"]', `find_packages("${root || "."}")`]);
    const keywords = `name="demo", packages=${packages}, ${root && 'package_dir={"": "src"}, '}use_incremental=True`;
    const files = {
      hatch: {
        "pyproject.toml": underHatch(
          "incremental",
          { version: { source: "incremental" }, build: wheel },
          { incremental: table },
        ),
      },
      table: { "pyproject.toml": pyproject({ ...setuptools, tool: { incremental: table } }) },
      keyword: {
        "setup.py": `from setuptools import find_packages, setup\nsetup(${keywords}, setup_requires=["incremental"])\n`,
      },
    };
    repo.write({
      ...files[style],
      [`${root}${name}/__init__.py`]: "",
      [`${root}${name}/_version.py`]: saved(random, incrementalModule(random), ["\r\n"]),
    });
    return {};
  },

  "scikit-build": (random, repo) => {
    const version = random.version();
    const [imports, callee] = random.pick([
      ["from skbuild import setup", "setup"],
      ["import skbuild", "skbuild.setup"],
      ["try:\n    from skbuild import setup\nexcept ImportError:\n    raise SystemExit('Update pip.')", "setup"],
    ]);
    const home = random.pick(["literal", "file", "setup.cfg", "[project]"]);
    const keywords = [
      'name="demo", packages=["demo"]',
      { literal: `version="${version}"`, file: 'version=open("VERSION").read().strip()' }[home],
      random.maybe(0.5, ['cmake_args=["-DFAST=ON"]', 'cmake_install_dir="demo"']),
    ];
    repo.write({
      "pyproject.toml": pyproject({
        requires: ["setuptools", "scikit-build"],
        backend: "setuptools.build_meta",
        project: home === "[project]" ? { version, dynamic: undefined } : null,
      }),
      "setup.py": `${imports}\n\n${callee}(${keywords.filter(Boolean).join(", ")})\n`,
      "setup.cfg": home === "setup.cfg" ? "[metadata]\nversion = attr: demo.__version__\n" : "",
      "CMakeLists.txt": "cmake_minimum_required(VERSION 3.15)\nproject(demo VERSION 9.9.9 LANGUAGES NONE)\n",
      VERSION: `${version}\n`,
      "demo/__init__.py": `__version__ = "${version}"\n`,
    });
    return {};
  },
} satisfies Generators;
