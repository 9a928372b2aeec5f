// Random programs that try to make the evaluator give another value than CPython.
import type { Random } from "../../differential/random.ts";
import { OBJECTS_GRAMMAR, OBJECTS_PRELUDE } from "./object-programs.ts";

/** Every program starts with these. `outside` is a module that the evaluator cannot see. */
const PRELUDE = `import os, sys, re, contextlib, functools, outside
a = "1"
b = "2.5"
n = 3
xs = [1, 2]
ys = [4, [5]]
d = {"k": "6", "j": [7]}
it = iter([8, 9, 10, 11, 12, 13])
def f(p=a, *rest, q="0"):
    return p + q
`;

export const OUTSIDE = `
yes, no, text, items = True, False, "77", [3, 1]
kept = []
def same(value): return value
def keep(value): kept.append(value); return value
def poke(value):
    if isinstance(value, list): value.append(99)
    elif isinstance(value, dict): value["k"] = value["a"] = "98"
    elif isinstance(value, type): value.tag = "97"
    elif callable(value): value()
    elif hasattr(value, "x") and not isinstance(value, tuple): value.x = "96"
    elif hasattr(value, "__next__"): next(value, None)
    elif isinstance(value, tuple): [poke(item) for item in value]
def later(): [poke(value) for value in kept[:]]
def fail(): raise KeyError
`;

/** In a template, each capital word in angle brackets is replaced by a random choice of that kind. */
const GRAMMAR = {
  S: ["a", "b"],
  L: ["xs", "ys"],
  NAME: ["a", "b", "n", "xs", "ys", "d", "f", "it"],
  STR: [
    ...["<S>", "<S>", '"3"', "'4.0'", '"\\x35" "6"', "str(<INT>)", "<STR> + <STR>", "(<STR> if <TEST> else <STR>)"],
    ...['d["k"]', 'd.get("z", <STR>)', 'd.pop("k", "0")', 'd.setdefault("z", <STR>)', "f()", "f(<STR>, q=<STR>)"],
    ...['".".join(map(str, <LIST>))', '"".join(str(v) for v in <LIST> if <TEST>)', '"%s-%03d" % (<STR>, <INT>)'],
    ...[
      'f"{<S>!r:>4}{n:02}{{"',
      '"{}{k}".format(<INT>, **d)',
      '"{{k}}{k!r:>4}".format_map(d)',
      "(<STR>)[::-1]",
      '(<STR>).split(".")[-1]',
      "(<STR> or <STR>)",
    ],
    ...["(a := <STR>)", "(lambda: <STR>)()", 'os.environ.get("PYVER_PART", <STR>)', 're.sub(r"\\d", "0", <STR>, 1)'],
    ...['eval("a + b")', 'globals()["b"]', '"%(a)s" % {"a": <STR>}', "str(<LIST>)", "outside.text", '"".join(d)'],
  ],
  INT: [
    "n",
    "n",
    "1",
    "-2",
    "0x10",
    "len(<LIST>)",
    "<INT> + <INT> * 2",
    "-<INT> ** 2",
    "<INT> // 2 % 5",
    "next(it, 0)",
    "len(d)",
    "int(<TEST>)",
    "max(n, <INT>)",
  ],
  LIST: [
    ...[
      "<L>",
      "<L>",
      "<L>",
      "[<INT>, <INT>]",
      "<L>[:1]",
      "<L> + <LIST>",
      "[*<LIST>, <L>]",
      'd["j"]',
      "list(<LIST>)",
      "<L> * 2",
    ],
    ...[
      "[v for v in <LIST> if <TEST>]",
      "(<LIST> if <TEST> else <LIST>)",
      "(<LIST> and <LIST>)",
      "[<L>, xs][<INT> % 2]",
    ],
    ...["list(reversed(<L>))", "list(zip(<L>, it))", "outside.same(<LIST>)", "outside.items", "list(range(n % 4))"],
  ],
  TEST: [
    ...[
      "True",
      "False",
      "outside.yes",
      "outside.no",
      "outside.yes",
      "<INT> < <INT> <= 3",
      "not <STR> == <STR>",
      "(<TEST> and <TEST>)",
    ],
    ...[
      "(not <TEST> or <TEST>)",
      '"z" in d',
      "1 not in <LIST>",
      "sys.version_info >= (3, 4)",
      "sys.version_info < (3,)",
      "bool(<LIST>)",
      "d.get('z') is None",
    ],
  ],
  SIMPLE: [
    ...[
      "<S> = <STR>",
      "<S> = <STR>",
      "<S> += <STR>",
      "n = <INT>",
      "n += 1",
      "<L> = <LIST>",
      "<L> += <LIST>",
      "a, b = b, a",
      "a = b = <STR>",
    ],
    ...[
      "<L>.append(<INT>)",
      "<LIST>.append(<INT>)",
      "<L>.insert(-1, <INT>)",
      "<L>.reverse()",
      "<L>[0] = <INT>",
      "<L>[:1] = [0]",
      "<L>.pop()",
      "del <L>[0]",
    ],
    ...[
      'd["k"] = <STR>',
      'd["z"] = <STR>',
      'd["j"] = <LIST>',
      "d.update(z=<STR>)",
      "d = {**d, 'k': <STR>}",
      "d = dict(d)",
      'del d["k"]',
      "n, *xs = [n, *<LIST>]",
    ],
    ...[
      "outside.poke(<NAME>)",
      "outside.keep(<NAME>)",
      "outside.poke((<NAME>,))",
      "outside.later()",
      "outside.fail()",
      "outside.poke(globals())",
      "f()",
      "f()",
    ],
    ...[
      'exec("a = b + b")',
      'exec("a = " + outside.text.__repr__())',
      'exec("k = \'5\'", d); del d["__builtins__"]',
      'globals()["a"] = <STR>',
      "globals().update(b=<STR>)",
    ],
    ...[
      'setattr(sys.modules[__name__], "a", <STR>)',
      "sys.modules[__name__].b = <STR>",
      'os.environ["PYVER_PART"] = <STR>',
      "raise KeyError",
      "assert <TEST>",
      "int('x')",
    ],
    ...[
      "it = map(int, <LIST>)",
      "it = (len(a) for _ in <L>)",
      "it = iter(<L>)",
      "f = lambda p='', q='': <STR>",
      "outside.keep(<L>.pop)",
      "f.__globals__['a'] = '0'",
    ],
    ...[
      "from sibling import a",
      "from sibling import *",
      "import sibling; b = sibling.b",
      "from sibling import xs",
      "import meddler",
      "from meddler import meddle; meddle()",
    ],
  ],
  JUMP: ["break", "continue", "if <TEST>: break", "if <TEST>: continue", "pass"],
  STATEMENT: [
    ...Array(14).fill("<SIMPLE>"),
    "<SIMPLE>; <SIMPLE>",
    "if <TEST>:<BLOCK>",
    "if <TEST>:<BLOCK>\nelif <TEST>:<BLOCK>\nelse:<BLOCK>",
    "for v in <LIST>[:3]:<BLOCK>\n    <JUMP><BLOCK>\nelse:<BLOCK>",
    "for v in outside.items:<BLOCK>",
    "c = 0\nwhile c < 2 and <TEST>:\n    c += 1\n    <SIMPLE>\n    <JUMP>",
    "try:<BLOCK>\nexcept KeyError:<BLOCK>\nelse:<BLOCK>",
    "try:<BLOCK>\nexcept Exception:<BLOCK>\nfinally:<BLOCK>",
    "with contextlib.suppress(Exception):<BLOCK>",
    "def f(p='1', q='2'):\n    global a, b, n, xs, ys, d\n    <SIMPLE>\n    if <TEST>:\n        return <STR>\n    <SIMPLE>\n    return <STR>",
    "def f(p='1', q='2', ys=xs):\n    a = p\n    def g():\n        nonlocal a\n        a += q\n    if <TEST>: g()\n    ys.append(0)\n    return a",
    "def f(p='1', q='2'):\n    for v in <LIST>:\n        try:\n            <SIMPLE>\n            return <STR>\n        except KeyError:\n            <JUMP>\n    return q",
    "@functools.cache\ndef f(p='1', q='2'):\n    return p + a",
    "@outside.keep\ndef g():\n    global a\n    <SIMPLE>",
    "class C:\n    held = <L>\n    def m(self):\n        global b\n        <SIMPLE>\nif <TEST>: C().m(); C.held.append(0)",
    "def g():\n    global a\n    <SIMPLE>\n    yield\nif <TEST>: list(g())",
    "match <INT>, <LIST>:\n    case 3 | -2, [n, _] if <TEST>:\n        <SIMPLE>\n    case 1, [*ys]:\n        <SIMPLE>\n    case _, xs:\n        <SIMPLE>",
    "try:\n    <SIMPLE>\nexcept* ValueError:\n    pass",
  ],
  RESULT: ["a", "b", "a + b", "str(xs)", "str(ys)", "str(n)", "str(d)", "<STR>", "<STR>"],
};

export const SIBLINGS = {
  "sibling.py": 'a = "21"\nb = "22"\nxs = [23]\n__all__ = ["b", "xs"]\n',
  "meddler.py": 'import program\nprogram.a = "31"\ndef meddle():\n    program.xs.append(32)\n',
};

const MAX_DEPTH = 5;

/** With objects, about half of the choices are about them. */
const WITH_OBJECTS = { ...OBJECTS_GRAMMAR, ...GRAMMAR };

function choose(random: Random, kind: string, hasObjects: boolean): string {
  const isAboutObjects = hasObjects && kind in OBJECTS_GRAMMAR && random.integer(0, 1) === 0;
  return random.pick((isAboutObjects ? OBJECTS_GRAMMAR : WITH_OBJECTS)[kind]);
}

function expand(random: Random, template: string, depth: number, hasObjects: boolean): string {
  return template.replace(/<([A-Z]+)>/g, (_, kind) => {
    if (kind === "BLOCK") {
      const count = random.integer(1, 2);
      const lines = Array.from({ length: count }, () =>
        expand(random, depth > 2 ? "<SIMPLE>" : "<STATEMENT>", depth + 1, hasObjects),
      );
      return `\n${lines.join("\n")}`.replaceAll("\n", "\n    ");
    }
    // The first choice of each kind of expression ends the recursion.
    return expand(
      random,
      depth > MAX_DEPTH ? WITH_OBJECTS[kind][0] : choose(random, kind, hasObjects),
      depth + 1,
      hasObjects,
    );
  });
}

export function randomProgram(random: Random, hasObjects = false): string {
  const statements = Array.from({ length: random.integer(1, 5) }, () => expand(random, "<STATEMENT>", 0, hasObjects));
  return `${PRELUDE}${hasObjects ? OBJECTS_PRELUDE : ""}${statements.join("\n")}\n__version__ = ${expand(random, "<RESULT>", 1, hasObjects)}\n`;
}
