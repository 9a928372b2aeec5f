import { stringify } from "smol-toml";
import { type Generators, pyproject } from "../generator.ts";
import { saved } from "../saved.ts";

const HATCH = { requires: ["hatchling"], backend: "hatchling.build" };

/** A valid module that sets `__version__`, among lines that could fool a regex or a parser. */
function versionModule(random) {
  const quoted = () => {
    const mark = random.pick(['"', "'"]);
    return `${mark}${random.maybe(0.1, ["v"]) ?? ""}${random.version()}${mark}`;
  };
  const decoys = () =>
    random.maybe(0.35, [
      "# Café\n",
      `# __version__ = ${quoted()}\n`,
      `"""\n__version__ = ${quoted()}\n"""\n`,
      `VERSION = ${quoted()}\n`,
      `version = ${quoted()}\n`,
      `API_VERSION = ${quoted()}\n`,
      `__version__ = ${quoted()}\n`,
      `class Plugin:\n    __version__ = ${quoted()}\n`,
    ]) ?? "";
  const equals = random.maybe(0.3, ["=", "  =  ", "\t=\t", ": str = "]) ?? " = ";
  return `${decoys()}__version__${equals}${quoted()}${random.pick(["\n", "\n", "", "  # set by hand\n"])}\n${decoys()}`;
}

function withHatch(random, repo, version, files) {
  const apart = random.chance(0.15);
  const leftover = { source: "env", variable: "UNSET" };
  repo.write({
    "pyproject.toml": pyproject({ ...HATCH, tool: { hatch: { version: apart ? leftover : version } } }),
    "demo/__init__.py": "",
    ...(apart && { "hatch.toml": stringify({ version }) }),
    ...(random.chance(0.08) && { "PKG-INFO": `Metadata-Version: 2.4\nName: demo\nVersion: ${random.version()}\n` }),
    ...files,
  });
}

/** A text file, and patterns for it whose first group is named `name`. */
function textFile(random, name) {
  return {
    text: `${random.pick(["", "# Café\n"])}release: ${random.version()}\nrelease: ${random.version()}\n`,
    pattern: random.pick([
      `^release: (?P<${name}>.+)$`,
      `release:\\s*(?P<${name}>[\\d.]*\\d)`,
      `(?s).*: (?P<${name}>\\S+)\\n\\Z`,
      `(?ix) RELEASE : \\  (?P<${name}> [^\\n]+ )  # the first`,
    ]),
  };
}

export default {
  "hatch-regex": (random, repo) => {
    const { text, pattern } = random.chance(0.3) ? textFile(random, "version") : { text: versionModule(random) };
    const path = random.pick(["demo/about.py", "./about.txt"]);
    withHatch(random, repo, { source: random.maybe(0.3, ["regex"]), path, pattern }, { [path]: saved(random, text) });
  },

  "hatch-code": (random, repo) => {
    const imports = random.chance(0.3);
    const expression = random.maybe(0.3, ["__version__.split('+')[0]", "f'{__version__}'", "''"]);
    const version = {
      source: "code",
      path: "demo/about.py",
      expression,
      "search-paths": imports ? ["lib"] : undefined,
    };
    const module = saved(random, versionModule(random));
    const importer = { "demo/about.py": "from numbers_of_demo import __version__\n", "lib/numbers_of_demo.py": module };
    withHatch(random, repo, version, imports ? importer : { "demo/about.py": module });
  },

  "hatch-env": (random, repo) => {
    withHatch(random, repo, { source: "env", variable: "DEMO_VERSION" }, {});
    const value = random.maybe(0.2, ["", "main", ` v${random.version()}\n`]) ?? random.version();
    return { env: random.chance(0.9) ? { DEMO_VERSION: value } : {} };
  },

  flit: (random, repo) => {
    const named = random.maybe(0.25, ["other", "space.inner"]);
    const base = `${random.pick(["", "src/"])}${(named ?? "my_demo").replace(".", "/")}`;
    const docstring = random.pick(['"""Does things."""\n', "# First\n\nr'Does things.'\n", ""]);
    const files = {};
    if (random.chance(0.3)) files[`${base}.py`] = saved(random, docstring + versionModule(random));
    else {
      const others = ["version", "_version", "__version__", "about"].filter(() => random.chance(0.3));
      for (const other of others) files[`${base}/${other}.py`] = saved(random, versionModule(random));
      const imported = others.length > 0 && random.chance(0.7) && `from .${random.pick(others)} import __version__\n`;
      const unset = random.maybe(0.15, ["__version__ = None\n", "__version__ = ''\n"]) ?? "";
      files[`${base}/__init__.py`] = saved(random, docstring + unset + (imported || versionModule(random)));
    }
    if (random.chance(0.05)) files["src/my_demo.py"] = "__version__ = '7'\n";
    const summary = random.chance(0.3) && { description: undefined, dynamic: ["version", "description"] };
    const settings = { project: { name: "my-demo", ...summary }, tool: named && { flit: { module: { name: named } } } };
    repo.write({
      ...files,
      "pyproject.toml": pyproject({ requires: ["flit_core>=3.2"], backend: "flit_core.buildapi", ...settings }),
    });
  },

  "pdm-file": (random, repo) => {
    const { text, pattern } = random.chance(0.3) ? textFile(random, "any") : { text: versionModule(random) };
    const settings = { source: random.maybe(0.8, ["file"]), path: "demo/__init__.py", pattern };
    const version = random.maybe(0.1, [{}, { ...settings, write_to: "demo/version.txt" }]) ?? settings;
    repo.write({
      "pyproject.toml": pyproject({ requires: ["pdm-backend"], backend: "pdm.backend", tool: { pdm: { version } } }),
      "demo/__init__.py": saved(random, text),
    });
    return { env: random.options(0.2, { PDM_BUILD_SCM_VERSION: ["9.9"] }) };
  },

  "scikit-build-core": (random, repo) => {
    const header = ["MAJOR", "MINOR", "DEV"].map((part) => `#define ${part} ${random.integer(0, 2)}\n`).join("");
    const inHeader = {
      regex: String.raw`(?sx)MAJOR\s(?P<major>\d+).*?MINOR\s(?P<minor>\d+).*?DEV\s(?P<dev>\d+)(?P<none>x)?`,
      result: random.pick(["{major}.{minor}.dev{dev}", "{0}.{1:0>2}", "{}.{}.{}", "{major}+{none}", "{value}"]),
      remove: random.maybe(0.5, [String.raw`\.dev0`]),
    };
    const custom = textFile(random, "value");
    const [text, settings] = random.pick([
      [versionModule(random), {}],
      [header, inHeader],
      [custom.text, { regex: custom.pattern }],
    ]);
    const provider = { provider: "scikit_build_core.metadata.regex", input: "include/version.h", ...settings };
    const earlier = { provider: provider.provider, field: "version", input: "first.py" };
    const entries = [...(random.chance(0.3) ? [earlier] : []), { ...provider, field: random.maybe(0.95, ["version"]) }];
    const tool = random.chance(0.5)
      ? { "dynamic-metadata": entries }
      : { "scikit-build": { metadata: { version: provider } } };
    repo.write({
      "pyproject.toml": pyproject({ requires: ["scikit-build-core"], backend: "scikit_build_core.build", tool }),
      "CMakeLists.txt": "cmake_minimum_required(VERSION 3.15)\nproject(demo VERSION 9.9 LANGUAGES NONE)\n",
      "first.py": "VERSION = '8.8'\n",
      "include/version.h": saved(random, text),
    });
  },
} satisfies Generators;
