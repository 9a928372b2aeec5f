// Projects whose build runs code of their own. `version` is what the real backend puts in a wheel that is built from
// the checkout, or in the sdist where the project needs more to build a wheel.
// `assumed` lists the places of the assumptions, `refused` is the place of the refusal, and `sdist`
// matches the warning about a wheel that is built from the sdist.

const system = (backend, requires, more = "") =>
  `[build-system]\nrequires = ${JSON.stringify(requires)}\nbuild-backend = "${backend}"\n${more}`;
const STATIC = '[project]\nname = "demo"\nversion = "1.2.3"\n';
const DYNAMIC = '[project]\nname = "demo"\ndynamic = ["version"]\n';
const SETUPTOOLS = system("setuptools.build_meta", ["setuptools"]);
const PACKAGES = '[tool.setuptools]\npackages = ["demo"]\n';
const MODULE = { "demo/__init__.py": '"""Demo."""\n__version__ = "1.2.3"\n' };
const IMPORTS = "import os, pathlib, subprocess, sys, setuptools\n";

/** `code` starts on line 2. */
const script = (code, keywords = "") => ({ "setup.py": `${IMPORTS}${code}\nsetuptools.setup(${keywords})\n` });
const plain = (code, keywords = "") => ({
  ...MODULE,
  ...script(code, `name="demo", version=version, packages=["demo"], ${keywords}`),
});
const fixed = (code, keywords) => ({
  ...MODULE,
  "pyproject.toml": SETUPTOOLS + STATIC + PACKAGES,
  ...script(code, keywords),
});
const attr = (name = "demo.__version__") => ({
  ...MODULE,
  "pyproject.toml": `${SETUPTOOLS}${DYNAMIC}${PACKAGES}dynamic.version = { attr = "${name}" }\n`,
});
const scm = (code) => ({
  ...MODULE,
  "pyproject.toml": `${system("setuptools.build_meta:__legacy__", ["setuptools", "setuptools-scm"])}${DYNAMIC}${PACKAGES}[tool.setuptools_scm]\n`,
  ...script(code),
});
const command = (name, body) => `from setuptools.command.${name} import ${name}\nclass Own(${name}):\n    ${body}`;
const REWRITE =
  'p = pathlib.Path("pyproject.toml"); p.write_text(p.read_text().replace(\'"1.2.3"\', \'"1.2.3.dev7"\'))';

const beforeAttr = (code) => ({ ...attr(), ...script(code) });

export const SCRIPTS = [
  {
    name: "a rewrite of the one file that a glob finds",
    files: beforeAttr('for p in pathlib.Path().glob("*/__init__.py"): p.write_text(p.read_text().replace("2.3", "3"))'),
    version: "1.3",
  },
  {
    name: "a rewrite of every file",
    files: beforeAttr('for p in pathlib.Path("demo").rglob("*.py"): p.write_text(p.read_text().replace("1.2.3", "2"))'),
    refused: "setup.py:2",
  },
  { name: "sed on every file", files: beforeAttr('os.system("sed -i s/1.2.3/2/ demo/*.py")'), refused: "setup.py:2" },
  ...[
    { name: "a Makefile's goal that writes the version", goal: "", refused: "setup.py:2" },
    { name: "a Makefile's other goal", goal: "docs", version: "1.2.3", assumed: ["setup.py:2"] },
  ].map(({ goal, ...row }) => ({
    ...row,
    files: {
      ...beforeAttr(`os.system("make ${goal}")`),
      Makefile: "all: stamp\ndocs:\n\ttrue\nstamp:\n\techo '__version__ = 2' > demo/__init__.py\n",
    },
  })),
  {
    name: "a library for versions that is given the file",
    files: beforeAttr('import other; other.write_version(to="demo/__init__.py")'),
    refused: "setup.py:2",
  },
  {
    name: "an assignment to the attribute",
    files: {
      ...beforeAttr('sys.path.insert(0, "."); import demo; demo.__version__ = "2"'),
      "demo/__init__.py": '__version__ = ".".join("123")',
    },
    refused: "pyproject.toml:9",
  },
  { name: "another working folder", files: fixed('os.chdir("demo")'), refused: "setup.py" },
  {
    name: "a tag in command_options",
    files: fixed("", 'command_options={"egg_info": {"tag_build": ("setup.py", "b2")}}'),
    refused: "setup.py:3",
  },
  { name: "a rewritten pyproject.toml", files: fixed(REWRITE), version: "1.2.3.dev7" },
  {
    name: "a rewrite that a variable leaves out",
    files: fixed(`if os.getenv("NIGHTLY"): ${REWRITE}`),
    version: "1.2.3",
  },
  {
    name: "a rewrite that only Python can work out",
    files: fixed(`if sys.platform == "linux": ${REWRITE}`),
    refused: "setup.py:2",
  },
  {
    name: "a script that is run to rewrite it",
    files: {
      ...fixed('subprocess.check_call([sys.executable, "stamp.py"])'),
      "stamp.py": `import pathlib  # version\n${REWRITE}`,
    },
    refused: "setup.py:2",
  },
  {
    name: "a module that rewrites it on import",
    files: { ...fixed('sys.path.insert(0, "."); import stamp'), "stamp.py": `import pathlib  # version\n${REWRITE}` },
    version: "1.2.3.dev7",
  },
  {
    name: "a setup.cfg that is written",
    files: fixed('open("setup.cfg", "w").write("[egg_info]\\ntag_build = rc1\\n")'),
    version: "1.2.3rc1",
  },
  {
    name: "a generated module that the attribute imports",
    files: {
      ...attr(),
      "demo/__init__.py": 'try: from ._version import __version__\nexcept ImportError: __version__ = "0.1"\n',
      ...script('with open("demo/_version.py", "w") as f: f.write("__version__ = %r" % "2.0")'),
    },
    version: "2.0",
  },
  {
    name: "a variable that the attribute reads",
    files: {
      ...attr(),
      "demo/__init__.py": 'import os\n__version__ = os.getenv("NUMBER", "0.1")\n',
      ...script('os.environ["NUMBER"] = "2.0"; os.environ["CFLAGS"] = sys.platform'),
    },
    version: "2.0",
  },
  {
    name: "an unknown variable that the attribute reads",
    files: {
      ...attr(),
      "demo/__init__.py": 'import os\n__version__ = os.getenv("NUMBER", "0.1")\n',
      ...script('os.environ["NUMBER"] = str(os.getpid())'),
    },
    refused: "setup.py:2",
  },
  {
    name: "variables from a file",
    files: plain('import dotenv; dotenv.load_dotenv()\nversion = os.getenv("NUMBER", "0.1")'),
    refused: "setup.py:2",
  },
  {
    name: "a counter that every run raises",
    files: { ...plain('n = int(open("N").read()) + 1\nopen("N", "w").write(str(n))\nversion = f"1.{n}"'), N: "0" },
    refused: "setup.py:3",
  },
  {
    name: "a file that the first run leaves for the second",
    files: plain(
      'version = "2.0" if os.path.exists("seen.py") else "1.0"\nopen("seen.py", "w").close()',
      'py_modules=["seen"]',
    ),
    version: "2.0",
  },
  {
    name: "setuptools-scm's variable, set by a helper",
    files: {
      ...scm("import nightly; nightly.configure()"),
      "nightly.py": 'import os\ndef configure(): os.environ["SETUPTOOLS_SCM_PRETEND_VERSION"] = "1.3.dev7"',
    },
    version: "1.3.dev7",
  },
  {
    name: "setuptools-scm's variable, set to something unknown",
    files: scm('os.environ["SETUPTOOLS_SCM_PRETEND_VERSION"] = str(os.getpid())'),
    refused: "setup.py:2",
  },
  {
    name: "a tag in sys.argv",
    files: fixed('sys.argv[1:1] = ["egg_info", "--tag-build=.dev0"]'),
    refused: /^setup.py/,
  },
  {
    name: "a short tag in sys.argv",
    files: fixed('sys.argv = sys.argv[:1] + ["egg_info", "-bdev"] + sys.argv[1:]'),
    refused: "setup.py:3",
  },
  {
    name: "branches for other commands",
    files: plain(
      'version = "1.2.3"\nif sys.argv[-1] == "publish" or "--nightly" in sys.argv: version += ".dev0"; os.system("x")',
    ),
    version: "1.2.3",
  },
  {
    name: "an unrelated program",
    files: { ...attr(), ...script('subprocess.call([sys.executable, "--version"])') },
    version: "1.2.3",
    assumed: ["setup.py:2"],
  },
  {
    name: "a static version whose script stops for want of something",
    files: fixed('if not os.path.isdir("vendor"): raise SystemExit("Fetch the submodules.")'),
    version: "1.2.3",
    assumed: ["setup.py:2"],
  },
  {
    name: "a script that builds no wheel",
    files: plain('version = "1.2.3"\nif "bdist_wheel" in sys.argv: sys.exit("Use the sdist.")'),
    version: "1.2.3",
    assumed: ["setup.py:3"],
  },
  {
    name: "a look for .git",
    files: plain('version = "1.2.3"\nif os.path.isdir(".git") and version.endswith("dev0"): version += "+git"'),
    version: "1.2.3",
  },
];

export const COMMANDS = [
  {
    name: "a helper that a method imports",
    files: {
      ...fixed(
        `${command("bdist_wheel", "def run(self): import mark; mark.mark(self.distribution)")}\nsys.path.insert(0, ".")`,
        'cmdclass={"bdist_wheel": Own}',
      ),
      "mark.py": 'def mark(d): d.metadata.version += "+cpu"',
    },
    refused: "setup.py:3",
  },
  {
    name: "an egg_info that writes the version",
    files: {
      ...attr(),
      ...script(
        command("egg_info", `def run(self): open("demo/__init__.py", "w").write("__version__ = 2")`),
        'cmdclass={"egg_info": Own}',
      ),
    },
    refused: "setup.py:3",
  },
  {
    name: "egg_info's tags",
    files: fixed(command("egg_info", 'def tags(self): return ".dev5"'), 'cmdclass={"egg_info": Own}'),
    refused: "setup.py:3",
  },
  {
    name: "a helper that sets the metadata's version",
    files: fixed(
      `${command("bdist_wheel", "def run(self): mark(self.distribution); super().run()")}\ndef mark(d): d.metadata.version += "+cpu"`,
      'cmdclass={"bdist_wheel": Own}',
    ),
    refused: "setup.py:3",
  },
  {
    name: "a class that is chosen on a condition",
    files: fixed(
      `${command("egg_info", 'def run(self): self.tag_build = "a1"')}\nc = {}\nif os.name == "posix": c["egg_info"] = Own`,
      "cmdclass=c",
    ),
    refused: /^setup.py/,
  },
  {
    name: "a distclass",
    files: fixed(
      'class D(setuptools.Distribution):\n    def run_commands(self): self.metadata.version = "2"',
      "distclass=D",
    ),
    refused: "setup.py:2",
  },
  {
    name: "a class that pyproject.toml names",
    files: {
      ...MODULE,
      "pyproject.toml": `${SETUPTOOLS}${STATIC}${PACKAGES}cmdclass.egg_info = "own.Own"\n`,
      "own.py": command("egg_info", 'def tags(self): return ".dev5"'),
    },
    refused: "own.py:3",
  },
  {
    name: "a class for compiling",
    files: fixed(
      command("build_ext", 'def run(self): subprocess.call(["make", self.distribution.get_version()])'),
      'cmdclass={"build_ext": Own}',
    ),
    version: "1.2.3",
    assumed: ["setup.py:3"],
  },
  {
    name: "a command that no build runs",
    files: fixed(
      'class Own(setuptools.Command):\n    def run(self): self.distribution.metadata.version = "2"',
      'cmdclass={"release": Own}',
    ),
    version: "1.2.3",
  },
];

const inTree = (code, project = STATIC) => ({
  ...MODULE,
  "pyproject.toml": system("own", ["setuptools"], 'backend-path = ["_build"]\n') + project + PACKAGES,
  "_build/own.py": `import os, pathlib, subprocess, sys\nfrom setuptools import build_meta\nfrom setuptools.build_meta import *\n${code}\n`,
});
const FROM_ATTR = `${DYNAMIC}[tool.setuptools.dynamic]\nversion = { attr = "demo.__version__" }\n`;
const wrapping = (before) =>
  `def build_wheel(*args, **kwargs):\n    ${before}\n    return build_meta.build_wheel(*args, **kwargs)`;

export const BACKENDS = [
  {
    name: "a rewrite when it is asked for its requirements",
    files: inTree(`def get_requires_for_build_wheel(config_settings=None):\n    ${REWRITE}\n    return []`),
    version: "1.2.3.dev7",
  },
  {
    name: "settings that add a tag",
    files: inTree(wrapping('args = (args[0], {"--global-option": ["egg_info", "-b", "dev"]})')),
    refused: "_build/own.py:6",
  },
  { name: "a rewrite on import", files: inTree(REWRITE), version: "1.2.3.dev7" },
  {
    name: "a rewrite before the wheel",
    files: inTree(wrapping(`open("demo/__init__.py", "w").write('__version__ = "2.0"')`), FROM_ATTR),
    version: "2.0",
  },
  { name: "a check of Python's version", files: inTree("assert sys.version_info > (3,)", FROM_ATTR), version: "1.2.3" },
  {
    name: "an unrelated program",
    files: inTree(wrapping('os.system("true")')),
    version: "1.2.3",
    assumed: ["_build/own.py:5"],
  },
  {
    name: "a library that is given a version",
    files: inTree(wrapping('import other; other.stamp(version="2")')),
    refused: "_build/own.py:5",
  },
  {
    name: "a backend that does not import the one in `requires`",
    files: { ...inTree("", FROM_ATTR), "_build/own.py": "from whey import *" },
    refused: "pyproject.toml:3",
  },
];

const HATCH_SOURCE = '[tool.hatch.version]\npath = "demo/__init__.py"\n';
const HATCHLING = system("hatchling.build", ["hatchling"]);
/** `body` is on line 5. */
const hatch = (body, project = DYNAMIC + HATCH_SOURCE) => ({
  ...MODULE,
  "pyproject.toml": `${HATCHLING}${project}[tool.hatch.metadata.hooks.custom]\nsuffix = ".post1"\n`,
  "hatch_build.py": `import json, os, sys\nfrom hatchling.metadata.plugin.interface import MetadataHookInterface\nclass Hook(MetadataHookInterface):\n    def update(self, meta):\n        ${body}\n`,
});
const WITH_DESCRIPTION = DYNAMIC.replace('"version"', '"version", "description"') + HATCH_SOURCE;
const hatchBuildHook = (body) => ({
  ...MODULE,
  "pyproject.toml": `${HATCHLING}${STATIC}[tool.hatch.build.targets.wheel.hooks.custom]\n`,
  "hatch_build.py": `from hatchling.builders.hooks.plugin.interface import BuildHookInterface\nclass Hook(BuildHookInterface):\n    def initialize(self, version, build_data):\n        ${body}\n`,
});
/** `body` is on line 3. */
const pdm = (body, project = STATIC) => ({
  ...MODULE,
  "pyproject.toml": system("pdm.backend", ["pdm-backend"]) + project,
  "pdm_build.py": `import os, sys\ndef pdm_build_initialize(context):\n    ${body}\n`,
});
const STAMP = { "stamp.py": 'def stamp(table): table["version"] = "2.0"' };

export const HOOKS = [
  {
    name: "pdm: a rewrite on import",
    files: pdm(
      `pass\nopen("demo/__init__.py", "w").write('__version__ = "2.0"')`,
      `${DYNAMIC}[tool.pdm.version]\nsource = "file"\npath = "demo/__init__.py"\n`,
    ),
    version: "2.0",
  },
  { name: "hatch: update()", files: hatch('meta.update(version="2.0")'), version: "2.0" },
  {
    name: "hatch: the hook's own settings",
    files: hatch('meta["version"] += self.config["suffix"]'),
    version: "1.2.3.post1",
  },
  {
    name: "hatch: a helper module",
    files: { ...hatch("sys.path.insert(0, self.root); import stamp; stamp.stamp(meta)"), ...STAMP },
    version: "2.0",
  },
  {
    name: "hatch: the only source",
    files: {
      ...hatch('meta.update(json.load(open(os.path.join(self.root, "a.json"))))', DYNAMIC),
      "a.json": '{"version": "2.0"}',
    },
    version: "2.0",
  },
  {
    name: "hatch: another field",
    files: hatch('meta["description"] = meta["version"] + sys.platform', WITH_DESCRIPTION),
    version: "1.2.3",
  },
  {
    name: "hatch: fields that are not known",
    files: hatch('for key in sys.builtin_module_names[:0]: meta[key] = ""', WITH_DESCRIPTION),
    version: "1.2.3",
    assumed: ["hatch_build.py:5"],
  },
  {
    name: "hatch: an unknown version",
    files: hatch('meta["ver" + "sion"] = str(os.getpid())'),
    refused: "hatch_build.py:5",
  },
  {
    name: "hatch: a package's hook",
    files: { ...MODULE, "pyproject.toml": `${HATCHLING}${WITH_DESCRIPTION}[tool.hatch.metadata.hooks.other]\n` },
    version: "1.2.3",
    assumed: ["pyproject.toml:9"],
  },
  {
    name: "hatch: a build hook",
    files: hatchBuildHook('build_data["infer_tag"] = True'),
    version: "1.2.3",
    assumed: ["hatch_build.py"],
  },
  {
    name: "hatch: a build hook that reaches in",
    files: hatchBuildHook('self.metadata._version = "2.0"'),
    refused: "hatch_build.py:4",
  },
  { name: "pdm: an alias", files: pdm('table = context.config.metadata; table.update(version="2.0")'), version: "2.0" },
  {
    name: "pdm: a helper module",
    files: { ...pdm('sys.path.insert(0, "."); import stamp; stamp.stamp(context.config.data["project"])'), ...STAMP },
    version: "2.0",
  },
  {
    name: "pdm: fields from a table",
    files: pdm(
      'for key, value in context.config.data["tool"]["slim"].items(): context.config.metadata[key] = value',
      `${STATIC}[tool.slim]\ndescription = "No version."\n`,
    ),
    version: "1.2.3",
  },
  {
    name: "pdm: the only source",
    files: pdm(
      'context.config.metadata["version"] = (context.root / "demo/__init__.py").read_text().split(\'"\')[-2]',
      DYNAMIC,
    ),
    version: "1.2.3",
  },
  {
    name: "pdm: a hook that adds to its own result",
    files: pdm('context.config.metadata["version"] += ".1"'),
    version: "1.2.3.1",
    sdist: /get 1.2.3.1.1 and not/,
  },
];

const VERSION = { VERSION: "1.2.3\n" };
const READ = 'version = open("VERSION").read().strip()';
const READS_ROOT =
  'import pathlib\n__version__ = (pathlib.Path(__file__).parent.parent / "VERSION").read_text().strip()\n';
const flit = (more) => ({
  ...VERSION,
  "pyproject.toml": `${system("flit_core.buildapi", ["flit_core"])}${DYNAMIC}description = "d"\n${more}`,
  "demo/__init__.py": READS_ROOT,
});
const manifest = (text) => ({ ...plain(READ), ...VERSION, "MANIFEST.in": text });
const inPackage = (keywords) => ({
  ...plain(READ.replace("VERSION", "demo/VERSION"), keywords),
  "demo/VERSION": "1.2.3",
});
const FAILS = /not hold "(?:demo\/)?VERSION", so a wheel built from it would fail/;

export const SDISTS = [
  { name: "a file that is left out", files: { ...plain(READ), ...VERSION }, sdist: FAILS },
  {
    name: "a default in its place",
    files: { ...plain(`${READ} if os.path.exists("VERSION") else "0.0.0"`), ...VERSION },
    sdist: /would get 0.0.0 and not 1.2.3/,
  },
  { name: "include", files: manifest("include README VERS*  # both\n") },
  { name: "global-include", files: manifest("global-include \\\r\n  VERSION\r\n") },
  { name: "a later exclude", files: manifest("include *\nexclude VERSION\n"), sdist: FAILS },
  { name: "another folder's pattern", files: manifest("recursive-include demo *\ngraft docs\n"), sdist: FAILS },
  { name: "package data", files: inPackage('package_data={"demo": ["VERS*"]}') },
  {
    name: "a file in the package that is no package data",
    files: inPackage("include_package_data=True"),
    sdist: FAILS,
  },
  { name: "data files", files: { ...plain(READ, 'data_files=[("share", ["VERSION"])]'), ...VERSION } },
  { name: "a module in the package", files: plain('exec(open("demo/__init__.py").read()); version = __version__') },
  {
    name: "a listed module",
    files: { ...plain("from number import version", 'py_modules=["number"]'), "number.py": 'version = "1.2.3"' },
  },
  {
    name: "a module that is not listed",
    files: { ...attr("number.version"), "number.py": 'version = "1.2.3"' },
    sdist: /not hold "number.py"/,
  },
  {
    name: "an attribute that reads the root",
    files: { ...attr(), ...VERSION, "demo/__init__.py": READS_ROOT },
    sdist: FAILS,
  },
  {
    name: "the file directive",
    files: { ...MODULE, ...VERSION, "setup.cfg": "[metadata]\nname = demo\nversion = file: VERSION\n", ...script("") },
  },
  {
    name: "an unrelated file that is left out",
    files: {
      ...plain('version = "1.2.3"\nif os.path.exists("notes.txt"): open("notes.txt").read()'),
      "notes.txt": "1.2.3",
    },
  },
  {
    name: "a copy that setup.py makes",
    files: {
      ...plain(
        `if os.path.exists("VERSION"): open("demo/number.py", "w").write("version = %r" % open("VERSION").read().strip())\nexec(open("demo/number.py").read())`,
      ),
      ...VERSION,
    },
  },
  {
    name: "PKG-INFO in its place",
    files: {
      ...plain(`${READ} if os.path.exists("VERSION") else open("PKG-INFO").read().split("\\nVersion: ")[1].split()[0]`),
      ...VERSION,
    },
  },
  {
    name: "a switch on PKG-INFO",
    files: plain('version = "1.2.2" if os.path.exists("PKG-INFO") else "1.2.3"'),
    sdist: /whether the build runs in a checkout/,
  },
  {
    name: "a switch on the command",
    files: plain('version = "1.2.2" if "sdist" in sys.argv else "1.2.3"'),
    sdist: /gives the sdist the version 1.2.2/,
  },
  {
    name: "a file outside the project",
    folder: "python",
    files: {
      ...VERSION,
      "python/demo/__init__.py": "",
      "python/setup.py": plain(READ.replace("VERSION", "../VERSION"))["setup.py"],
    },
    sdist: FAILS,
  },
  ...[
    { name: "meson-python with the file in the project", path: "VERSION" },
    { name: "meson-python with the file outside it", path: "../VERSION", sdist: FAILS },
  ].map(({ path, ...row }) => ({
    ...row,
    folder: "python",
    files: {
      ...VERSION,
      "python/VERSION": VERSION.VERSION,
      "python/pyproject.toml": system("mesonpy", ["meson-python"]) + DYNAMIC,
      "python/meson.build": `project('demo', version: files('${path}'))\n`,
    },
  })),
  { name: "flit without the file", files: flit(""), sdist: FAILS },
  { name: "flit with the file", files: flit('[tool.flit.sdist]\ninclude = ["VERSION"]\n') },
  {
    name: "scikit-build-core without the file",
    files: {
      ...MODULE,
      "pyproject.toml": `${system("scikit_build_core.build", ["scikit-build-core"])}${DYNAMIC}[tool.scikit-build]\nwheel.cmake = false\nsdist.exclude = ["meta/"]\nmetadata.version = { provider = "scikit_build_core.metadata.regex", input = "meta/number.py" }\n`,
      "meta/number.py": '__version__ = "1.2.3"\n',
    },
    sdist: /not hold "meta\/number.py"/,
  },
].map((row) => ({ version: "1.2.3", ...row }));
