import { describe, expect, test } from "vitest";
import { evaluate } from "./evaluate.ts";

describe("gives 1.2.3", () => {
  test.each([
    [
      "a named tuple",
      'import collections\nV = collections.namedtuple("V", "a b c")\nv = V(1, 2, c=3)\n__version__ = f"{v.a}.{v[1]}.{v.c}"',
    ],
    [
      "a regex's groups",
      'import re\n__version__ = "{a}.{b}".format(**re.match(r"(?P<a>\\d)-(?P<b>.*)", "1-2.3").groupdict())',
    ],
    [
      "format_map beside unknown variables",
      'import numpy\na, b = 1, [2]\n__version__ = "{a}.{b[0]}.3".format_map(locals())',
    ],
    [
      "format_map of an unknown, elsewhere",
      'import numpy\n__version__ = "1.2.3"\nprint("{numpy}".format_map(locals()))',
    ],
    ["Python's precedence", '__version__ = "1.2.3" if not 0 and -2 ** 2 == -4 and 3 > 2 > 1 or 0 else "0"'],
    [
      "a test of the major version of Python",
      'import sys\n__version__ = "0" if sys.version_info[0] == 2 or sys.version_info < (3,) else "1.2.3"',
    ],
    [
      "an unrelated import and call",
      'import numpy\n__version__ = "1.2.3"\nnumpy.seterr(all="raise")\nprint(__version__)',
    ],
    [
      "an unrelated branch and loop",
      'import sys\n__version__ = "1.2.3"\nwhile sys.argv:\n    if sys.argv.pop(): other = 1',
    ],
    [
      "an unused class and function",
      '__version__ = "1.2.3"\nclass A: __version__ = "0"\ndef f():\n    global __version__\n    __version__ = "0"',
    ],
    [
      "an unrelated function with unusual syntax",
      '__version__ = "1.2.3"\ndef f():\n    __version__ = 1.\n    return [x for x in y if (yield)]',
    ],
    ["an unknown star import that comes first", 'from numpy import *\n__version__ = "1.2.3"'],
    ["a look at `sys`", 'import sys\n__version__ = "1.2.3"\nname = getattr(sys, "implementation", None)'],
    ["a pattern as a key", 'import re\n__version__ = {re.compile("a"): "1.2.3"}[re.compile("a")]'],
    [
      "a cached function",
      'import functools\n@functools.lru_cache(maxsize=1)\ndef get(): return "1.2.3"\n__version__ = get()',
    ],
    ["a backslash that starts a line", '__version__ = "1.2.3"\ndef f():\n    pass\n\\\n    __version__ = "0"'],
    ["a caught error", 'try:\n    __version__ = open("missing").read()\nexcept OSError:\n    __version__ = "1.2.3"'],
    [
      "a missing generated module",
      'try:\n    from ._built import __version__\nexcept ImportError:\n    __version__ = "1.2.3"',
    ],
    ["nested quotes in an f-string", 'd = {"#": "1.2"}\n__version__ = f"{d["#"]}.3"'],
    ["a continued line that ends in CRLF", '__version__ = "1.2" + \\\r\n    ".3"\r\n'],
    ["`literal_eval`", "import ast\n__version__ = ast.literal_eval(\" '1.2.3' \")"],
  ])("through %s", async (_, code) => {
    expect(await evaluate(code)).toMatchObject({ value: "1.2.3", buildFailure: undefined });
  });

  test.each([
    [
      "a re-export",
      "from .a import __version__",
      { "demo/a.py": "from .b import *", "demo/b.py": '__all__ = ["__version__"]\n__version__ = "1.2.3"' },
    ],
    [
      "a module that sees its parent half run",
      'B = "1.2"\nfrom .a import V\nB = "0"\n__version__ = V',
      { "demo/a.py": 'from . import B\nV = B + ".3"' },
    ],
    [
      "a module that assigns to its parent",
      '__version__ = "0"\nfrom . import a',
      { "demo/a.py": 'import demo\ndemo.__version__ = "1.2.3"' },
    ],
    [
      "an unrelated module that never ends",
      'from . import a\n__version__ = "1.2.3"',
      { "demo/a.py": "while True: pass" },
    ],
    [
      "package.json",
      'import json\n__version__ = json.load(open("package.json"))["version"]',
      { "package.json": '{"n": 1, "version": "1.2.3"}' },
    ],
  ])("through %s", async (_, code, files) => {
    expect((await evaluate(code, files)).value).toBe("1.2.3");
  });

  test("beside a huge module of unclosed strings", async () => {
    const files = { "demo/a.py": `__version__ "${'"""\\'.repeat(2_000_000)}` };
    expect((await evaluate('from . import a\n__version__ = "1.2.3"', files)).value).toBe("1.2.3");
  });

  test("through the environment", async () => {
    expect(
      (await evaluate('import os\n__version__ = os.getenv("A") + os.environ.get("B", ".3")', {}, { A: "1.2" })).value,
    ).toBe("1.2.3");
  });
});

describe("refuses, naming the line,", () => {
  const START = 'import sys, other\nparts = [1, 2]\n__version__ = "1"\n';
  test.each([
    ["a rebinding to an unknown value", "__version__ = other.version()"],
    ["an unknown condition", 'if sys.platform == "linux": __version__ = "2"'],
    ["the minor version of Python", '__version__ = "2" if sys.version_info >= (3, 9) else "1"', 1],
    ["a try that may fail", 'try: import numpy; __version__ = "2"\nexcept ImportError: pass'],
    ["a context that may swallow an error", 'with other.suppress(): other.f(); __version__ = "2"', 1],
    ["a list that is handed out", 'other.change(parts)\n__version__ = ".".join(map(str, parts))'],
    ["a callback with `global`", '@other.register\ndef f():\n    global __version__\n    __version__ = "2"'],
    [
      "a local that is read before it is set",
      'def f(): parts = parts; return "2"\ntry: __version__ = f()\nexcept Exception: pass',
    ],
    ["a star import", "from numpy import *"],
    ["`globals()` that is handed out", "other.fill(globals())"],
    ["`exec` of unknown text", "exec(other.code())"],
    ["an unknown attribute name", 'setattr(sys.modules[__name__], other.name(), "2")'],
    ["installed metadata", 'from importlib.metadata import version; __version__ = version("demo")'],
    ["a class with a base from outside", 'class V(other.Base): text = "2"\n__version__ = V.text', 1],
    ["a set's order", '__version__ = ".".join({"1", "2"})'],
    ["a file outside the repository", '__version__ = open("../V").read()'],
    ["syntax that is not followed", 'try: __version__ = "2"\nexcept* ValueError: pass'],
    ["`exec` in syntax that is not followed", "try: exec(other.code())\nexcept* ValueError: pass"],
    ["a pattern that is not followed", "match parts:\n    case [*_, __version__]: pass"],
  ])("%s", async (_, code, line = 4) => {
    await expect(evaluate(START + code, { V: "3" })).rejects.toMatchObject({
      code: "needs-python",
      file: "demo/__init__.py",
      line,
    });
  });

  test.each([
    ["by code that is not followed", "@other.register\ndef f():\n    from . import a"],
    ["after files may have changed", 'import os; os.system("patch demo/a.py fix.diff")\nfrom . import a'],
  ])("a module that assigns to its parent and is imported %s", async (_, imports) => {
    const code = START + imports;
    const files = { "demo/a.py": 'import demo\ndemo.__version__ = "2"' };
    await expect(evaluate(code, files)).rejects.toMatchObject({ code: "needs-python", line: 4 });
  });
});

test.each([
  ["a deleted name", '__version__ = "1"\ndel __version__', /does not define/],
  ["an exception", '__version__ = "1"\nraise RuntimeError("no")', /raise RuntimeError/],
  ["an unclosed string", '__version__ = "1\n', /never closed/],
  ["an unclosed bracket", '__version__ = "1"\nf(\n', /never closed/],
])("reports %s as the project's fault", async (_, code, message) => {
  await expect(evaluate(code)).rejects.toMatchObject({
    code: "configuration",
    message: expect.stringMatching(message),
  });
});

test("gives the version and a build failure when an unrelated line is certain to fail", async () => {
  const { value, buildFailure } = await evaluate('__version__ = "1"\nopen("README").read()');
  expect([value, buildFailure.line]).toEqual(["1", 2]);
});

test.each([
  ["an endless loop", "while True: pass"],
  ["endless recursion", "def f(): return f() + f()\n__version__ = f()"],
  ["a string that doubles", 's = "1"\nfor _ in range(99): s += s\n__version__ = s'],
  ["a huge list", "__version__ = [0] * 10 ** 12"],
  ["a huge number", "__version__ = 9 ** 9 ** 9"],
  ["a list that holds itself", "a = []\na.append(a)\n__version__ = str(a)"],
  ["a tuple that doubles", "a = ()\nfor _ in range(99): a = (a, a)\n__version__ = a"],
  ["a long chain of iterators", "a = [1]\nfor _ in range(9999): a = map(str, a)\n__version__ = list(a)"],
  ["deep brackets", `__version__ = ${"(".repeat(5000)}1${")".repeat(5000)}`],
  ["a long sum", `__version__ = ${"1 + ".repeat(20_000)}1`],
  ["a long run of signs", `__version__ = ${"-".repeat(20_000)}1`],
  ["a long `elif` chain", `import x\nif x: pass\n${"elif x: __version__ = 1\n".repeat(4000)}`],
  ["`exec` of itself", 's = "exec(s)"\nexec(s)'],
])(
  "stops %s with an expected error",
  async (_, code) => {
    await expect(evaluate(code)).rejects.toMatchObject({
      code: expect.stringMatching(/needs-python|limit/),
      file: "demo/__init__.py",
    });
  },
  60_000,
);
