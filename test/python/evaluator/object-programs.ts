// What is added to the random programs to try classes, generators and context managers.

export const OBJECTS_PRELUDE = `import ast, collections, configparser, dataclasses, enum, json, logging, tomllib, types, typing
class A:
    tag = "t"
    made = 0
    def __init__(self, x="1", *, y=2):
        self.x, self.y, self.__own = x, y, "A"
        type(self).made += 1
    @property
    def both(self): return f"{self.x}.{self.y}{self.__own}"
    @both.setter
    def both(self, value): self.x = value
    @classmethod
    def of(cls, x): return cls(x + cls.tag)
    @staticmethod
    def twice(x): return x * 2
    def bump(self): self.y += 1; return self
    def __str__(self): return self.both
    def __repr__(self): return "A!"
class B(A):
    tag = "u"
    def __init__(self, x="4", **rest):
        super().__init__(x + "b", **rest)
        self.__own = "B"
    def __format__(self, spec): return spec + super().__str__()
    def __bool__(self): return self.y % 2 == 0
    def __eq__(self, other): return self.x == other.x if isinstance(other, A) else NotImplemented
    def __add__(self, other): return B(self.x + str(other))
class T(typing.NamedTuple):
    x: str
    y: int = 5
    def bump(self): return self._replace(y=self.y + 1)
class U(collections.namedtuple("U", "x y", defaults=[6])):
    def __new__(cls, x, y=7): return super().__new__(cls, x + "u", y)
    def __str__(self): return "%s-%d" % self
    def bump(self): return self._make([self.x, self.y * 2])
@dataclasses.dataclass(order=True)
class D:
    x: str = "8"
    y: int = dataclasses.field(default_factory=lambda: n)
    tag: typing.ClassVar[str] = "d"
    def __post_init__(self): self.x += "p"
    def bump(self): return dataclasses.replace(self, y=0)
class E(enum.Enum):
    ONE = 1
    TWO = enum.auto()
    UNO = 1
    def short(self): return self.name[0]
class I(enum.IntEnum):
    LOW = 0
    HIGH = 7
class S(str):
    def __str__(self): return "S" + self.upper()
class Oops(KeyError): pass
class Guard:
    def __enter__(self): xs.append(20); return "e"
    def __exit__(self, kind, *rest): xs.append(21 if kind is None else 22)
@contextlib.contextmanager
def around(p):
    xs.append(30)
    try:
        yield p
    finally:
        xs.append(31)
    xs.append(32)
def gen():
    yield a
    yield from d
o, p, e = A(), T("9"), E.ONE
`;

export const OBJECTS_GRAMMAR = {
  O: ["o", "o", "p"],
  OBJECT: [
    ...[
      "<O>",
      "<O>",
      "<O>",
      "A(<STR>)",
      "B(<STR>, y=<INT>)",
      "B.of(<STR>)",
      "T(<STR>)",
      "T(y=<INT>, x=<STR>)",
      "U(<STR>)",
    ],
    ...["D()", "D(<STR>, <INT>)", "<OBJECT>.bump()", "(B() + <INT>)", "type(<O>)(<STR>)", "outside.same(<O>)"],
  ],
  MEMBER: ["e", "E.TWO", "E.UNO", "E(2)", 'E["ONE"]', "I.LOW", "I(7)", "list(E)[-1]"],
  NAME: ["o", "p", "A", "B", "D", "o.bump", "around", "gen"],
  STR: [
    ...["<OBJECT>.x", "str(<OBJECT>)", "repr(<OBJECT>)", 'f"{<O>}"', 'f"{B():>3}"', '"{0.x}{0!s}".format(<OBJECT>)'],
    ...[
      '"%s" % (<OBJECT>,)',
      "str([<OBJECT>, <MEMBER>])",
      'getattr(<OBJECT>, "tag", "none")',
      "A.tag",
      "B.tag",
      "A().both",
    ],
    ...[
      "o.twice(<STR>)",
      "<MEMBER>.name",
      "str(<MEMBER>)",
      'f"{e}{I.HIGH:02}"',
      "E.TWO.short()",
      '{e: "k"}.get(<MEMBER>, "l")',
    ],
    ...[
      "str(S(<STR>))",
      "S(<STR>) + <STR>",
      '"-".join([S("s"), a])',
      'f"{S(a)}"',
      '"".join(gen())',
      "type(<OBJECT>).__name__",
    ],
    ...[
      "str(T(a)[:1] + U(b))",
      "str(T(a)._asdict())",
      "str(dataclasses.astuple(D()))",
      "functools.partial(f, <STR>, q=a)()",
    ],
    ...[
      "ast.literal_eval(ast.parse(repr(<STR>)).body[0].value)",
      "json.dumps(<LIST>)",
      "json.loads(json.dumps(d))['k']",
    ],
    ...[
      "tomllib.loads('k = ' + json.dumps(<STR>))['k']",
      "types.SimpleNamespace(v=<STR>).v",
      "<STR>.encode().strip(b'1').decode()",
    ],
    ...["str(sorted({a, <STR>}))", "str(a in {b, <STR>} or len(set(d)))"],
    ...["functools.reduce(lambda v, w: w + v, [a, b, <STR>])"],
  ],
  INT: ["<OBJECT>.y", "A.made", "B.made", "<MEMBER>.value", "I.HIGH + <INT>", "len(T(a))", "(n << 3 | 5) & 29"],
  TEST: [
    ...["<OBJECT> == <OBJECT>", "<OBJECT> != <OBJECT>", "<O> is <OBJECT>", "bool(<OBJECT>)", "isinstance(<OBJECT>, A)"],
    ...[
      "isinstance(<OBJECT>, (tuple, D))",
      "D(<STR>) < D(<STR>)",
      'T(<STR>) >= ("3", 1)',
      "<MEMBER> is <MEMBER>",
      "bool(<MEMBER>)",
    ],
    ...["<MEMBER> == <INT>", 'hasattr(<OBJECT>, "z")', "<OBJECT> in [o, p]", "callable(<NAME>)"],
  ],
  SIMPLE: [
    ...[
      "<O> = <OBJECT>",
      "<O> = <OBJECT>",
      "o.x = <STR>",
      "o.y += 1",
      "o.z = 1",
      "o.tag = <STR>",
      "o.both = <STR>",
      "del o.x",
    ],
    ...[
      "A.tag = <STR>",
      "A.__str__ = lambda self: a",
      "<O>.bump()",
      "e = <MEMBER>",
      "raise Oops(a)",
      "a, n = U(<STR>)",
    ],
    ...['vars(o)["x"] = <STR>', "o.__dict__.update(x=<STR>)", "xs += gen()", "a = next(gen())", "a = o.z"],
  ],
  STATEMENT: [
    "with around(<STR>) as a:<BLOCK>",
    "with Guard() as b:<BLOCK>",
    "try:\n    try: <SIMPLE>; raise Oops\n    except Exception: <SIMPLE>; raise\nexcept Oops:<BLOCK>",
    "c = configparser.ConfigParser()\nif <TEST>: c.read_string('[s]\\nk = ' + <STR>)\na = c.get('s', 'K', fallback='none')",
    "def f(p='1', q='2'):\n    if <TEST>: exec('r = p + q; p = q')\n    if <TEST>: q = <STR>\n    return p + locals().get('r', '') + eval('p + q')",
    "try:\n    import datetime\n    logging.getLogger().debug('%s', <NAME>)<BLOCK>\nexcept LookupError:\n    raise",
    "for v in [1, 2]:\n    with around(a), Guard():\n        <JUMP>\n        <SIMPLE>",
    "def f(p='1', q='2'):\n    with around(p) as q:\n        if <TEST>: return <STR>\n    return q",
    "@contextlib.contextmanager\ndef around(v):\n    global a, b\n    try:\n        if <TEST>: yield v\n        else: yield b\n    except LookupError:\n        a = <STR>",
    "def gen():\n    global a\n    for v in <LIST>:\n        if <TEST>: yield <STR>\n        <SIMPLE>",
    "try:<BLOCK>\nexcept Oops:<BLOCK>\nexcept AttributeError:<BLOCK>",
    "class B(B):\n    tag = <STR>\n    def bump(self):\n        global b\n        <SIMPLE>\n        return super().bump()",
    "class M:\n    def bump(self): self.x += 'm'; return super().bump()\nclass N(M, B): pass\no = N().bump()",
  ],
  RESULT: ["str(o)", "str(p)", "o.x", "str(xs)", "a + b"],
};
