// Idioms of the language and its libraries, as they stand in projects that setuptools builds.
import { setuptools } from "../../../src/sources/tools/setuptools/index.ts";
import { testSource } from "../../support/source-rows.ts";

const PACKAGE = { "demo/__init__.py": '__version__ = "1.2.3"\n', VERSION: "1.2.3\n" };
const script = (name, code, expected = { version: "1.2.3" }, files = {}) => ({
  name,
  files: { ...PACKAGE, "setup.py": `from setuptools import setup\n${code}\nsetup(name="demo", version=v)\n`, ...files },
  ...expected,
});
const attr = (name, code, expected = { version: "1.2.3" }) => ({
  name,
  files: { "setup.cfg": "[metadata]\nname = demo\nversion = attr: demo.__version__\n", "demo/__init__.py": code },
  ...expected,
});
const bytes = (text) => Buffer.from(text, "latin1");

testSource(setuptools, [
  script(
    "a star import of setuptools",
    'v = open("VERSION").read().strip()\nfrom setuptools import *\nfind_packages()',
  ),
  script("`sic`", 'from setuptools import sic\nv = sic("1.2.3")'),
  script("a partial `setup`", 'import functools\nsetup = functools.partial(setup, version="0")\nv = "1.2.3"'),
  script(
    "the folder that `inspect` gives",
    'import inspect, os\nhere = os.path.dirname(os.path.abspath(inspect.getfile(inspect.currentframe())))\nv = open(os.path.join(here, "VERSION")).read().strip()',
  ),
  script(
    "`get_module_constant`",
    'from setuptools.depends import get_module_constant as get\nv = get("demo", "__version__", paths=["."])',
  ),
  script(
    "`exec` into a function's locals",
    'def f():\n    exec(open("demo/__init__.py").read())\n    return locals()["__version__"]\nv = f()',
  ),
  script(
    "a context manager that changes the folder",
    'import contextlib, os\n@contextlib.contextmanager\ndef inside(folder):\n    old = os.getcwd()\n    os.chdir(folder)\n    try: yield\n    finally: os.chdir(old)\nwith inside("demo"): exec(open("__init__.py").read())\nv = __version__',
  ),
  script("six's constants", 'import six\nv = "0" if six.PY2 else "1.2.3"'),
  script("the package `toml`", 'import toml\nv = toml.load("Cargo.toml")["package"]["version"]', undefined, {
    "Cargo.toml": 'package.version = "1.2.3"',
  }),
  script(
    "`pkg_resources`",
    'import pkg_resources\nv = pkg_resources.resource_string("demo", "V").decode()',
    undefined,
    { "demo/V": "1.2.3" },
  ),
  script("the project's own module of a modelled name", "from toml import v", undefined, { "toml.py": 'v = "1.2.3"' }),
  script(
    "a folder that has a library's name",
    'from packaging.version import Version\nv = Version("1.2.3rc1").base_version',
    undefined,
    { "packaging/debian": "" },
  ),
  script(
    "a package that imports Python's library in `try`",
    'try: from demo import __version__ as v\nexcept Exception: v = "0"',
    undefined,
    {
      "demo/__init__.py": 'from __future__ import annotations\nimport datetime\n__version__ = "1.2.3"',
    },
  ),
  script("a failed `assert`", 'v = "1"\nassert v == "2", f"{v} is not released"', {
    error: /assert v == .*which says "1 is not released"/,
  }),
  script("an exception", 'class Stop(RuntimeError): pass\nraise Stop("no release")', {
    error: /`raise Stop`, which says "no release"/,
  }),
  script("syntax that is not followed", "try: v = '1'\nexcept* ValueError: pass", {
    error: /^(?!.*invalid).*not followed/,
  }),
  attr("a named tuple", "import collections\n__version__ = collections.namedtuple('V', 'a b c')(1, 2, 3)"),
  attr("an object", "class V:\n    def __str__(self): return '1.2.3'\n__version__ = V()"),
  attr("a `Version`", "from packaging.version import Version\n__version__ = Version('1.2.3')"),
  ...["gbk", "shift_jis", "big5"].map((encoding) =>
    attr(
      `a character of ${encoding} that ends in a backslash`,
      bytes(`# coding: ${encoding}\nname = "${encoding === "big5" ? "\xb3" : "\x95"}\x5c"\n__version__ = "1.2.3"\n`),
    ),
  ),
  attr(
    "a module that is not in the encoding that it declares",
    bytes('# coding: gbk\n# \x81\n__version__ = "1.2.3"\n'),
    {
      version: "1.2.3",
      buildFailure: /declares gbk but is not saved in it/,
    },
  ),
]);
