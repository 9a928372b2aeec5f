import type { Repo } from "../../support/repo.ts";
import { type Case, type Generators, pyproject } from "../generator.ts";
import type { Random } from "../random.ts";

// Other copies of a package go in tools/, which automatic discovery passes over.
const BUILD = { requires: ["setuptools"], backend: "setuptools.build_meta" };

/** A module that defines `__version__`. The last few have a value that differs between reading and running them. */
function versionModule(random: Random): string {
  const version = random.version();
  const [major, minor, patch] = [0, 0, 0].map(() => random.integer(0, 20));
  const parts = `${major}, ${minor}, ${patch}`;
  const header = random.pick(["", "", '"""Say\n__version__ = "0.0.1"\n"""\n', "import os, sys\n", "# coding: utf-8\n"]);
  const body = random.pick([
    `__version__ = "${version}"`,
    `__version__: str = '${version}'  # keep`,
    `version = __version__ = ("${version}")`,
    `VERSION = (${parts})\n__version__ = ".".join(map(str, VERSION))`,
    `info = [${parts}, "final"]\n__version__ = "%d.%d.%d" % tuple(info[:3])`,
    `A, B, C = ${parts}\n__version__ = f"{A}.{B:02}.{C}" + ("" if A else "rc1")`,
    `def get(parts=(${parts})):\n    return "{}.{}.{}".format(*parts)\n__version__ = get()`,
    `try:\n    from os import sep\n    __version__ = "${version}"\nexcept ImportError:\n    __version__ = "0"`,
    `__version__ = "0.1"\n__version__ = "${version}"`,
    `__version__ = "${major}"\nif True:\n    __version__ += ".dev0"`,
    `__version__ = str(${major})\n__version__ = "${version}"`,
  ]);
  const text = `${header}${body}\n`;
  return random.chance(0.15) ? text.replaceAll("\n", "\r\n") : text;
}

/** `attr` also takes values that are not strings. */
function attrModule(random: Random): string {
  const other = [
    "__version__ = (1, 2, 'rc3')",
    "__version__ = [4, 5]",
    "__version__ = 1.10",
    "def __version__(): return 6, 7",
  ];
  return random.chance(0.2) ? `${random.pick(other)}\n` : versionModule(random);
}

/** The module in each folder where setuptools might look, each time with another version. */
function writeModules(random: Random, repo: Repo): string {
  const [module, file] = random.pick([
    ["demo", "demo/__init__.py"],
    ["demo.about", "demo/about.py"],
    ["demo.inner.about", "demo/inner/about.py"],
  ]);
  for (const folder of ["", "src/", "tools/", "tools/other/"]) {
    if (folder === "src/" && random.chance(0.3)) continue;
    repo.write({ [`${folder}demo/__init__.py`]: "", [folder + file]: attrModule(random) });
  }
  return `${module}.__version__`;
}

function writeVersionFile(random: Random, repo: Repo): string {
  const text =
    random.pick(["", "", "", "", "", "v", "v", " "]) +
    random.version() +
    random.pick(["", "\n", "\r\n", "\n\n", " beta"]);
  const name = random.pick(["VERSION", "demo/version.txt"]);
  repo.write({ [name]: random.chance(0.05) ? `\uFEFF${text}` : text, "demo/__init__.py": "" });
  return name;
}

function eggInfo(random: Random): string {
  if (!random.chance(0.25)) return "";
  const key = random.pick(["tag_build", "tag_build", "tag-build"]);
  return `[egg_info]\n${key} = ${random.pick(["", ".dev", "dev0", ".post", "+local"])}\ntag_date = ${random.pick([0, 0, "true"])}\n`;
}

function writeProject(random: Random, repo: Repo, version: object, layout: object): Case {
  const distutils = random.maybe(0.1, [{ egg_info: { "tag-build": ".dev3" } }, { egg_info: { tag_date: true } }]);
  const tool = { setuptools: { ...layout, dynamic: { version } }, distutils };
  repo.write({ "pyproject.toml": pyproject({ ...BUILD, tool }) });
  if (random.chance(0.3)) repo.write({ "setup.cfg": `[metadata]\nversion = 9.1\n${eggInfo(random)}` });
  const keywords = random.maybe(0.3, ["", 'version="9.2"', 'package_dir={"": "tools"}', 'packages=["demo"]']);
  if (keywords !== undefined) repo.write({ "setup.py": `from setuptools import setup\nsetup(${keywords})\n` });
  return {};
}

const SCRIPT_IDIOMS = [
  "import demo.about\nversion = demo.about.__version__",
  "from demo.about import __version__ as version",
  "from demo import __version__ as version",
  'about = {}\nwith open(os.path.join(here, "demo", "about.py")) as f:\n    exec(f.read(), about)\nversion = about["__version__"]',
  'exec(compile(open("demo/about.py", "rb").read(), "about.py", "exec"))\nversion = __version__',
  'import runpy\nversion = runpy.run_path("demo/about.py")["__version__"]',
  'import importlib.util as u\nspec = u.spec_from_file_location("a", "demo/about.py")\nm = u.module_from_spec(spec)\nspec.loader.exec_module(m)\nversion = m.__version__',
  'sys.path.insert(0, os.path.join(here, "demo"))\nfrom about import __version__ as version',
  `def find(*parts):\n    text = codecs.open(os.path.join(here, *parts), "r", "utf-8").read()\n    found = re.search(r"^__version__ = ['\\"]([^'\\"]*)", text, re.M)\n    if found:\n        return found.group(1)\n    return "0.5"\nversion = find("demo", "about.py")`,
  `version = "0.6"\nfor line in open("demo/about.py"):\n    if line.startswith('__version__ = "'):\n        version = line.split('"')[1]\n        break`,
  'version = (Path(__file__).parent / "VERSION").read_text(encoding="utf-8").strip()',
  'try:\n    version = open("MISSING").read()\nexcept IOError:\n    version = open("VERSION").readline().rstrip()',
  'version = "1.0" + os.environ.get("SUFFIX", "")',
  "version = 1.10",
  "version = None",
];

export default {
  "setuptools-attr": (random, repo) => {
    const layout = random.pick([
      {},
      { packages: ["demo"] },
      { "package-dir": { "": "tools" } },
      { "package-dir": { demo: "tools/other/demo" }, packages: ["demo"] },
      { "package-dir": { "": "tools", demo: "tools/other/demo" } },
      { packages: { find: { where: ["tools"] } } },
      {
        packages: {
          find: {
            where: ["tools", "tools/other"],
            ...random.options(0.4, { include: [["dem*"], ["demo.*"]], namespaces: [false] }),
          },
        },
      },
      { packages: { find: { include: ["demo*"] } } },
      { "py-modules": [] },
    ]);
    return writeProject(random, repo, { attr: writeModules(random, repo) }, layout);
  },

  "setuptools-file": (random, repo) => {
    const name = writeVersionFile(random, repo);
    return writeProject(random, repo, { file: random.pick([name, [name], ["MISSING", name]]) }, { packages: [] });
  },

  "setup-cfg": (random, repo) => {
    const kind = random.pick(["literal", "attr", "attr", "file"]);
    let version = random.pick([random.version(), `\n    ${random.version()}`, "%(base)s.1", "1.0 beta 2"]);
    if (kind === "attr") version = `attr:${random.pick(["", " "])}${writeModules(random, repo)}`;
    if (kind === "file") version = `file: ${writeVersionFile(random, repo)}`;
    const layout = random.pick([
      "",
      "packages = demo\n",
      "package_dir =\n    =tools\n",
      "package_dir = demo = tools/other/demo\npackages = demo\n",
      "packages = find:\n[options.packages.find]\nwhere = tools\n",
      "packages = find_namespace:\npackage_dir = =tools/other\n[options.packages.find]\nwhere = tools\ninclude = demo\n",
    ]);
    const key = random.pick(["version = ", "version=", "version: ", "Version = "]);
    const options = kind === "attr" ? layout : "py_modules =\n";
    repo.write({
      "setup.cfg": `[metadata]\nname = demo\nbase = 4.5\n${key}${version}\n\n[options]\n${options}${eggInfo(random)}`,
    });
    const project = random.pick([null, null, {}]);
    const keywords = random.maybe(0.3, ["", 'version="9.2"', "version=None", 'package_dir={"": "tools"}']);
    if (keywords !== undefined) repo.write({ "setup.py": `import setuptools\nsetuptools.setup(${keywords})\n` });
    if (keywords === undefined || random.chance(0.5))
      repo.write({ "pyproject.toml": pyproject({ ...BUILD, project }) });
    return {};
  },

  "setup-py": (random, repo) => {
    const call = random.pick([
      'setup(name="demo", version=version, packages=["demo"])',
      'if __name__ == "__main__":\n    setuptools.setup(name="demo", version=version, packages=setuptools.find_packages())',
      'options = dict(name="demo", version=version, packages=[])\nif os.name == "nt":\n    options["zip_safe"] = False\nsetup(**options)',
      'def main():\n    setup(name="demo", version=version, packages=[], options={"egg_info": {"tag_build": "+b"}})\nmain()',
    ]);
    const imports = "import codecs, os, re, sys, setuptools\nfrom pathlib import Path\nfrom setuptools import setup";
    const here = "here = os.path.abspath(os.path.dirname(__file__))";
    repo.write({
      "setup.py": `${imports}\n${here}\n${random.pick(SCRIPT_IDIOMS)}\n${call}\n`,
      "demo/__init__.py": "from .about import __version__\n",
      "demo/about.py": versionModule(random),
      VERSION: `${random.version()}\n`,
    });
    if (random.chance(0.4)) repo.write({ "setup.cfg": `[metadata]\nversion = 9.1\n${eggInfo(random)}` });
    if (random.chance(0.2)) repo.write({ "pyproject.toml": pyproject({ ...BUILD, project: null }) });
    return { env: random.chance(0.5) ? { SUFFIX: "rc2" } : {} };
  },
} satisfies Generators;
