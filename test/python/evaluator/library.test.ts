import { expect, test } from "vitest";
import { LISTED_IN_FULL, STANDARD_MODULES } from "../../../src/python/evaluator/library/standard-names.ts";
import { askPython } from "../../support/oracle.ts";
import { Repo } from "../../support/repo.ts";
import { evaluate } from "./evaluate.ts";

const FILES = {
  "demo/VERSION": "1.2.3\n",
  "demo/about.py":
    '"""Doc."""\nimport os\nname = os.sep\nclass C:\n    v = "0"\n__version__: str = "1.2.3"\ninfo = (1, 2, -3)\n',
  "demo/plain.py": '__version__ = "1.2.3"\n',
  "demo/gbk.py": Buffer.from('# coding: gbk\nname = "\xd5\x5c"\n__version__ = "1.2.3"\n', "latin1"),
  "Cargo.toml":
    '[package]\r\nversion = "1.2.3"\r\nparts = [1, 2.0, true]\r\nday = 2020-01-01\r\nnote = """\r\na\r\nb"""\r\n',
  "settings.ini":
    "[DEFAULT]\nMajor = 1\nurl = https://index.example\n\n[meta]\nversion = %(major)s.2.3\nlines =\n  a: b\n  # c\n  d\n",
  "plain.ini": "[meta]\nName: demo\nversion = 1.2.3\n",
  "parts.json": '{"major": 1, "2": 2.0, "i3": -3e0, "text": "i\\"4\\u00e9"}',
};

const TREE = 'import ast\ntree = ast.parse(open("demo/about.py").read())\n';
const INI = 'import configparser\nc = configparser.ConfigParser()\nc.read(["missing.ini", "settings.ini"])\n';

/** Each leaves `v`, whose text must be CPython's. */
const FOLLOWED = {
  "a class's constants": 'class Meta:\n    major = 1\n    version = f"{major}.2"\nv = Meta.version',
  "a descriptor":
    "class shared:\n    def __init__(self, f): self.f = f\n    def __get__(self, _, cls): return self.f(cls)\nclass A:\n    @shared\n    def text(cls): return cls.__name__\nv = A.text",
  "`__getattr__` and `__call__`":
    "class A:\n    def __getattr__(self, name): return name * 2\n    def __call__(self, x): return self.b + x\nv = A()('c')",
  "`__init_subclass__`":
    "class A:\n    seen = []\n    def __init_subclass__(cls, tag='t'): cls.seen.append(tag + cls.__name__)\nclass B(A, tag='u'): pass\nv = A.seen",
  "a tuple's subclass":
    "class V(tuple):\n    def __new__(cls, *p): return tuple.__new__(cls, p)\n    def __str__(self): return '.'.join(map(str, self))\nv = str(V(1, 2)), V(3)[0], V(1) < (2,)",
  "`__iter__`":
    "class V:\n    def __iter__(self):\n        yield 1\n        yield from (2, 3)\nv = '.'.join(map(str, list(V())))",
  "a frozen dataclass":
    "from dataclasses import asdict, dataclass, field\n@dataclass(frozen=True, kw_only=True)\nclass V:\n    a: int\n    b: str = field(default='x', repr=False)\nv = V(a=1), asdict(V(b='y', a=2))",
  enums:
    "import enum\nclass L(str, enum.Enum):\n    A = 'a'\nclass M(enum.StrEnum):\n    RC = enum.auto()\nv = L.A + M.RC, f'{M.RC}', L('a') is L.A, L.A == 'a'",
  "`total_ordering` and `cached_property`":
    "import functools\n@functools.total_ordering\nclass V:\n    def __init__(self, n): self.n = n\n    def __lt__(self, o): return self.n < o.n\n    def __eq__(self, o): return self.n == o.n\n    @functools.cached_property\n    def m(self): self.n += 1; return self.n\na = V(1)\nv = a >= V(1), a > V(1), a <= V(0), a.m, a.m",
  "`wraps` and `partial`":
    "import functools\ndef twice(f):\n    @functools.wraps(f)\n    def g(*a, **k): return f(*a, **k) * 2\n    return g\n@twice\ndef f(a, b, c): return a + b + c\nv = functools.partial(f, '1', c='3')('2', c='4')",
  "`typing`'s forms":
    "from typing import *\nT = TypeVar('T')\nAlias = Optional[List[int]]\nclass A(Generic[T]):\n    n: Final = 1\nv = A().n",
  "`types`":
    "import types\nm = types.ModuleType('m')\nexec('a = 1', m.__dict__)\nn = types.SimpleNamespace(b=m.a)\nn.c = 2\nv = vars(n)",
  "`exec` into a function's locals":
    "def f():\n    a = 1\n    exec('a = 2; b = a + 1')\n    return a, locals()['a'], locals()['b'], eval('b')\nv = f()",
  "a format that names some of the locals":
    "import sys\ndef f(a, b):\n    return '%(a)s%%' % locals() + '{a}'.format(**locals())\nv = f(1, sys.platform)",
  "a line's syntax tree":
    'import ast\nv = ast.parse("x = \'1.2\'").body[0].value.s, ast.literal_eval(ast.parse("[1, -2]", mode="eval"))',
  "`ast.walk`": `${TREE}v = [type(n).__name__ for n in ast.walk(tree)]`,
  "literals in a tree": `${TREE}v = []\nfor n in tree.body:\n    if isinstance(n, (ast.Assign, ast.AnnAssign)):\n        try: v.append((n.lineno, ast.literal_eval(n.value), isinstance(n.value, ast.Str), getattr(n, "target", None) is None))\n        except ValueError: v.append(hasattr(n.value, "id"))`,
  "a visitor": `${TREE}ast.get_docstring(tree)\nclass F(ast.NodeVisitor):\n    found = []\n    def visit_Assign(self, node): self.found.append(node.targets[0].id)\nF().visit(tree)\nv = F.found`,
  "`tomllib` or its backport":
    'import sys\nif sys.version_info >= (3, 11): import tomllib\nelse: import tomli as tomllib\np = tomllib.load(open("Cargo.toml", "rb"))["package"]\nv = p["version"], p["parts"], p["note"]',
  "`configparser`": `${INI}v = c["meta"]["Version"], c.get("meta", "lines"), c.get("no", "x", fallback=None), c.sections(), c.items("meta"), "url" in c["meta"], c.getint("DEFAULT", "major")`,
  "`configparser`'s errors": `${INI}v = []\nfor s in ("meta", "no"):\n    try: c.get(s, "x")\n    except configparser.NoOptionError: v.append(1)\n    except configparser.Error: v.append(2)`,
  "`configparser`'s options":
    'from configparser import RawConfigParser\nc = RawConfigParser(delimiters=["="])\nc.optionxform = str\nc.read_file(open("settings.ini"))\nv = c["meta"].get("version"), dict(c["DEFAULT"])',
  "numbers in JSON":
    'import json\nd = json.load(open("parts.json"))\nv = d, json.dumps({"b": [1, None, ()], "a": d["text"]}, indent=1, sort_keys=True), json.dumps([{}, True])',
  "`pkgutil`":
    'import pkgutil\n__path__ = pkgutil.extend_path(__path__, __name__)\nfrom .plain import __version__ as w\nv = pkgutil.get_data(__name__, "VERSION").strip().decode("ascii"), w',
  "`importlib.resources`":
    'from importlib import resources\nwith resources.as_file(resources.files(__package__) / "VERSION") as p:\n    v = p.read_text(), resources.read_text("demo", "VERSION")',
  "`packaging.version`":
    'from packaging.version import Version, parse\nw = Version("1!01.2-RC3.dev4+A")\nv = w, str(w), w.release, w.micro, w.pre, w.post, w.public, w.base_version, w.is_prerelease, w < parse("1!1.2"), w == "1"',
  "`inspect`":
    'import inspect, os\nhere = os.path.dirname(inspect.getfile(inspect.currentframe()))\nv = open(os.path.join(here, "VERSION")).read(), inspect.getsourcefile(lambda: 0) == __file__',
  "logs and warnings":
    'import logging, warnings\nv = ["1"]\ntry:\n    log = logging.getLogger(__name__)\n    log.addHandler(logging.NullHandler())\n    log.info("%s", v)\n    warnings.warn(str(v), DeprecationWarning)\n    v.append("2")\nexcept Exception: pass',
  "distutils' helpers":
    'import setuptools\nfrom distutils.util import convert_path, strtobool\nfrom distutils.version import LooseVersion\nv = convert_path("./demo//VERSION"), strtobool("On"), LooseVersion("1.2b3-x").version, setuptools.sic("1.0")',
  "`textwrap.dedent`": 'import textwrap\nv = textwrap.dedent("\\n    a\\n  \\n      b\\n")',
  "imports of Python's library in `try`":
    'from __future__ import annotations\ntry:\n    import datetime, urllib.request\n    from collections import OrderedDict\n    from os.path import *\n    v = basename("a/b")\nexcept ImportError:\n    v = 0',
  "Python 2's names in `try`":
    "try: import ConfigParser as c; v = 2\nexcept ImportError: v = 3\ntry: unicode\nexcept NameError: v += 1",
  "a `try` whose handler ends the build":
    'import sys\ntry:\n    import pygments\n    v = 1\nexcept ImportError:\n    print("no")\n    sys.exit(1)',
  "a test for an old Python":
    "import sys\nv = sys.version_info >= (3, 5), sys.version_info[:2] < (3, 8), sys.version_info.minor == 4",
  bytes:
    'import re\ndata = open("demo/plain.py", "rb").read()\nv = re.search(rb\'"(.*)"\', data).group(1).decode(), [p.strip(b\'" \\n\').decode() for p in data.split(b"=")], data.startswith(b"__"), b"=" in data, (data[:2] + b"a").decode()',
  "sorting and small built-ins":
    'import re\nv = sorted(["bb", "a", "cc"], key=len, reverse=True), divmod(7, 2), chr(ord("a") + 1), hex(255), abs(-1), re.sub(r"\\d", lambda m: m[0] * 2, "1.2")',
  sets: 's = {"b", "a"}\ns.add("c")\nv = "c" in s, "d" in frozenset(s), len(s), sorted(s), list({1}), bool(set())',
  "what a set shares":
    's = {"b", "a"}\nv = sorted(s.intersection(["a", "x", "a"])), bool(s.intersection({"x", "y"})), s.isdisjoint("xb"), frozenset(s).isdisjoint([])',
  "`open` with `newline`":
    'import pathlib\nv = [open("Cargo.toml", newline=each).readlines() for each in (None, "", "\\n")], pathlib.Path("Cargo.toml").open(newline="").read()',
  "`itertools`": 'from itertools import chain, takewhile\nv = list(chain("ab", takewhile(lambda n: n < 2, [1, 2, 0])))',
  "a match's place": 'import re\nm = re.search(r"(a)|(?P<b>b)", "\\U0001F600b")\nv = m.span(), m.start(1), m.end("b")',
  "a bare `raise`":
    'v = [str(), 1]\ntry:\n    try: open("missing")\n    except OSError: del v[-1]; raise\nexcept FileNotFoundError: v.append(2)',
  "`imp` and `tokenize.open`":
    'import imp, tokenize\nv = imp.load_source("m", "demo/plain.py").__version__, tokenize.open("demo/gbk.py").read()',
  "a function's own attributes": "def f(): return 1\nf.tag = f.__name__\nv = f()",
  "`match`":
    'def f(*parts):\n    match parts:\n        case ("a" | "b", n) if n > 1: return n\n        case [True]: return "t"\n        case other: return other\nv = f("b", 2), f("a", 1), f(True), f(1)',
  "a read of some characters":
    'f = open("demo/gbk.py", encoding="gbk")\nv = f.read(23), f.read(0), f.readline(), f.read(-1), open("demo/gbk.py", "rb").read(3).decode()',
  "`argparse`'s defaults":
    'import argparse\np = argparse.ArgumentParser(add_help=False)\np.add_argument("-r", "--is-release", action="store_true")\np.add_argument("--no", dest="is_release", action="store_false")\np.add_argument("-n", type=int, default="7")\np.add_argument("--name")\na, rest = p.parse_known_args(["bdist_wheel", "--dist-dir", "d"])\nv = a.is_release, a.n, a.name, rest',
  "`deepcopy` and `OrderedDict`":
    'import collections, copy\nn = [1]\na = collections.OrderedDict([("b", n)], a=(n, 2))\nb = copy.deepcopy(a)\nb["b"].append(3)\nv = list(a.items()), list(b.items())',
  "`shlex.split`": 'import shlex\nv = shlex.split("""git  --match=\'v *\' "" a"b c" """)',
  "a module in GBK":
    'from .gbk import __version__, name\nd = {}\nexec(open("demo/gbk.py", "rb").read(), d)\nv = __version__, name, d["name"], len(open("demo/gbk.py", encoding="gbk").read())',
};

const RUN = `
import importlib.util, os, sys, warnings
warnings.simplefilter("ignore")
sys.dont_write_bytecode = True
def answer(source):
    module = sys.modules["demo"] = importlib.util.module_from_spec(
        importlib.util.spec_from_file_location("demo", os.path.abspath("demo/__init__.py")))
    exec(compile(source, module.__file__, "exec"), vars(module))
    return module.__version__
`;

test("classes and modelled libraries give CPython's value", { timeout: 60_000 }, async () => {
  const programs = Object.values(FOLLOWED).map((code) => `${code}\n__version__ = repr(v)\n`);
  const { root } = new Repo().write({ ...FILES, "demo/__init__.py": "" });
  const replies = askPython(RUN, programs, { cwd: root });
  for (const [index, name] of Object.keys(FOLLOWED).entries()) {
    const ours = await evaluate(programs[index], FILES).catch((error) => ({ value: error.message }));
    const { value, error } = replies[index];
    expect.soft([ours.value, ours.buildFailure], name).toEqual([value ?? error, undefined]);
  }
});

test.each([
  [
    "a metaclass",
    "class M(type):\n    def __call__(cls): return '2'\nclass A(metaclass=M):\n    def __str__(self): return '1'\nv = str(A())",
  ],
  ["an instance that is handed out", "class A: pass\na = A()\na.v = '1'\nother.change(a)\nv = a.v"],
  [
    "an option that `argparse` would take",
    'import argparse\np = argparse.ArgumentParser()\np.add_argument("--dist-directory")\nv = p.parse_known_args(["--dist-dir", "d"])[0].dist_directory',
  ],
  ["an object's address", "class A: pass\nv = str(A())"],
  ["an enum's format that differs between Pythons", "import enum\nclass L(str, enum.Enum):\n    A = 'a'\nv = f'{L.A}'"],
  ["a generator that may yield", "def g():\n    if other.test(): yield '1'\nv = ''.join(g())"],
  [
    "an `__exit__` that may swallow an error",
    "class C:\n    def __enter__(self): pass\n    def __exit__(self, *a): return True\nv = '1'\nwith C(): other.f(); v = '2'",
  ],
  ["a syntax tree that is handed out", `${TREE}other.change(tree)\nv = tree.body[-2].value.value`],
  ["a literal whose tree was changed", `${TREE}n = tree.body[-1].value\nn.elts.pop()\nv = ast.literal_eval(n)`],
  ["a parser that is changed", `${INI}c.set("meta", "version", "2")\nv = c["meta"]["version"]`],
  ["a parser of two files", `${INI}c.read("plain.ini")\nv = c["meta"]["version"]`],
  [
    "a key with another delimiter",
    'import configparser\nc = configparser.ConfigParser(delimiters=["="])\nc.read("plain.ini")\nv = c["meta"]["version"]',
  ],
  ["a date in TOML", 'import tomllib\nv = tomllib.load(open("Cargo.toml", "rb"))["package"]["day"]'],
  [
    "a package that may be missing",
    "try:\n    import packaging.version\n    v = '1'\nexcept ImportError:\n    v = '2'",
  ],
  [
    "a name that the library may lack",
    "try:\n    from collections import Mapping\n    v = '1'\nexcept ImportError:\n    v = '2'",
  ],
  [
    "a warning that may be an error",
    "import warnings\nwarnings.simplefilter('error')\nv = '1'\ntry: warnings.warn('w'); v = '2'\nexcept Warning: pass",
  ],
])("refuses %s", async (_, code) => {
  await expect(evaluate(`import other\n${code}\n__version__ = str(v)`, FILES)).rejects.toMatchObject({
    code: "needs-python",
  });
});

test("a star import replaces `__version__` only from a module with `__all__`", async () => {
  const code = '__version__ = "1"\nfrom .more import *';
  const more = '__version__ = "2"\nimport other\nother.set_version(globals())\n';
  expect((await evaluate(code, { "demo/more.py": more })).value).toBe("1");
  const listing = evaluate(code, { "demo/more.py": `__all__ = ["__version__"]\n${more}` });
  await expect(listing).rejects.toMatchObject({ code: "needs-python" });
});

test("every listed module and member is in CPython, and a list that is said to be full is", () => {
  const listed = [...STANDARD_MODULES];
  const script = `
import importlib
def answer(row):
    module = importlib.import_module(row[0])
    return [[name for name in row[1] if not hasattr(module, name)], sorted(set(getattr(module, "__all__", [])) - set(row[1]))]
`;
  for (const [index, { value }] of askPython(script, listed).entries()) {
    const [name] = listed[index];
    expect(value[0], name).toEqual([]);
    // Patch releases add this one.
    if (LISTED_IN_FULL.includes(name))
      expect(
        value[1].filter((each) => each !== "ALLOW_MISSING"),
        name,
      ).toEqual([]);
  }
});
