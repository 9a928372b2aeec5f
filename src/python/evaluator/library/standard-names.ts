// What is known of imports that are not the project's own.

const words = (text: string): string[] => text.split(/\s+/);

/** Modules that Python 3.11 has on every platform, with the members that projects often import. */
const MEMBERS: Readonly<Record<string, string>> = {
  __future__: `absolute_import annotations barry_as_FLUFL division generator_stop generators nested_scopes
    print_function unicode_literals with_statement`,
  abc: `ABC ABCMeta abstractclassmethod abstractmethod abstractproperty abstractstaticmethod
    get_cache_token update_abstractmethods`,
  argparse: `Action ArgumentError ArgumentParser ArgumentTypeError Namespace RawDescriptionHelpFormatter
    RawTextHelpFormatter SUPPRESS`,
  ast: "NodeTransformer dump fix_missing_locations unparse",
  atexit: "register unregister",
  base64: `a85decode a85encode b16decode b16encode b32decode b32encode b32hexdecode b32hexencode b64decode
    b64encode b85decode b85encode decode decodebytes encode encodebytes standard_b64decode
    standard_b64encode urlsafe_b64decode urlsafe_b64encode`,
  bisect: "bisect bisect_left bisect_right insort insort_left insort_right",
  codecs: "BOM_UTF8 decode encode getreader getwriter lookup",
  collections: `ChainMap Counter OrderedDict UserDict UserList UserString defaultdict deque namedtuple`,
  "collections.abc": `AsyncGenerator AsyncIterable AsyncIterator Awaitable ByteString Callable Collection Container
    Coroutine Generator Hashable ItemsView Iterable Iterator KeysView Mapping MappingView
    MutableMapping MutableSequence MutableSet Reversible Sequence Set Sized ValuesView`,
  "concurrent.futures": "Future ProcessPoolExecutor ThreadPoolExecutor as_completed wait",
  configparser: "ExtendedInterpolation",
  contextlib: `AbstractAsyncContextManager AbstractContextManager AsyncExitStack ContextDecorator ExitStack
    aclosing asynccontextmanager chdir closing contextmanager nullcontext redirect_stderr
    redirect_stdout suppress`,
  contextvars: "ContextVar",
  copy: "Error copy deepcopy",
  csv: `Dialect DictReader DictWriter Error QUOTE_ALL QUOTE_MINIMAL QUOTE_NONE QUOTE_NONNUMERIC Sniffer
    __doc__ __version__ excel excel_tab field_size_limit get_dialect list_dialects reader
    register_dialect unix_dialect unregister_dialect writer`,
  dataclasses: `Field FrozenInstanceError InitVar KW_ONLY MISSING asdict astuple dataclass field fields
    is_dataclass make_dataclass replace`,
  datetime: "MAXYEAR MINYEAR UTC date datetime time timedelta timezone tzinfo",
  decimal: "Decimal InvalidOperation",
  enum: `CONFORM CONTINUOUS EJECT Enum EnumCheck EnumMeta EnumType Flag FlagBoundary IntEnum IntFlag KEEP
    NAMED_FLAGS ReprEnum STRICT StrEnum UNIQUE auto global_enum global_enum_repr global_flag_repr
    global_str member nonmember pickle_by_enum_name pickle_by_global_name property unique verify`,
  fnmatch: "filter fnmatch fnmatchcase translate",
  fractions: "Fraction",
  functools: `WRAPPER_ASSIGNMENTS WRAPPER_UPDATES cache cached_property cmp_to_key lru_cache partial
    partialmethod reduce singledispatch singledispatchmethod total_ordering update_wrapper wraps`,
  glob: "escape glob iglob",
  gzip: "BadGzipFile GzipFile compress decompress open",
  hashlib: "md5 new sha1 sha256 sha512",
  heapq: "heapify heappop heappush heappushpop heapreplace merge nlargest nsmallest",
  importlib: "invalidate_caches reload",
  "importlib.abc": "Loader MetaPathFinder",
  "importlib.machinery": "EXTENSION_SUFFIXES ModuleSpec",
  "importlib.metadata": `PackageNotFoundError distribution distributions entry_points metadata requires version`,
  "importlib.util": "find_spec spec_from_loader",
  inspect: `Parameter Signature cleandoc getdoc getmembers isclass iscoroutinefunction isfunction ismethod
    signature stack`,
  io: "BufferedReader BytesIO IOBase StringIO TextIOBase TextIOWrapper",
  itertools: `accumulate chain combinations combinations_with_replacement compress count cycle dropwhile
    filterfalse groupby islice pairwise permutations product repeat starmap takewhile tee zip_longest`,
  json: "JSONDecodeError JSONDecoder JSONEncoder dump dumps load loads",
  logging: "FileHandler Filter Handler LogRecord Logger LoggerAdapter",
  "logging.config": "dictConfig",
  "logging.handlers": "RotatingFileHandler",
  math: `acos acosh asin asinh atan atan2 atanh cbrt ceil comb copysign cos cosh degrees dist e erf erfc
    exp exp2 expm1 fabs factorial floor fmod frexp fsum gamma gcd hypot inf isclose isfinite isinf
    isnan isqrt lcm ldexp lgamma log log10 log1p log2 modf nan nextafter perm pi pow prod radians
    remainder sin sinh sqrt tan tanh tau trunc ulp`,
  multiprocessing: "Pool Process cpu_count",
  numbers: "Complex Integral Number Rational Real",
  operator: `abs add and_ attrgetter call concat contains countOf delitem eq floordiv ge getitem gt iand index
    indexOf inv invert ior is_ is_not itemgetter le length_hint lshift lt matmul methodcaller mod mul
    ne neg not_ or_ pos pow rshift setitem sub truediv truth xor`,
  os: `PathLike cpu_count devnull fsdecode fsencode getpid linesep listdir makedirs mkdir name pathsep
    popen scandir stat system urandom walk`,
  "os.path": `abspath altsep basename commonpath commonprefix curdir defpath devnull dirname exists expanduser
    expandvars extsep getatime getctime getmtime getsize isabs isdir isfile islink ismount join
    lexists normcase normpath pardir pathsep realpath relpath samefile sameopenfile samestat sep split
    splitdrive splitext supports_unicode_filenames`,
  pathlib: "Path PosixPath PurePath PurePosixPath PureWindowsPath WindowsPath",
  pickle: "dump dumps load loads",
  pkgutil: "iter_modules walk_packages",
  platform: `architecture machine platform python_implementation python_version release system uname`,
  pprint: "PrettyPrinter isreadable isrecursive pformat pp pprint saferepr",
  queue: "Empty Full LifoQueue PriorityQueue Queue SimpleQueue",
  random: "Random choice randint random sample seed shuffle",
  re: "Match Pattern error subn",
  shlex: "join quote shlex split",
  shutil: "which",
  string: `Formatter Template ascii_letters ascii_lowercase ascii_uppercase capwords digits hexdigits
    octdigits printable punctuation whitespace`,
  struct: "Struct calcsize error iter_unpack pack pack_into unpack unpack_from",
  subprocess: `CalledProcessError DEVNULL PIPE Popen STDOUT call check_call check_output getoutput run`,
  sys: `argv byteorder exc_info executable hexversion implementation maxsize platform prefix stderr stdin
    stdout version`,
  sysconfig: "get_config_var get_config_vars get_path get_paths get_platform",
  tempfile: "NamedTemporaryFile TemporaryDirectory gettempdir mkdtemp mkstemp",
  textwrap: "TextWrapper dedent fill indent shorten wrap",
  threading: "Event Lock RLock Thread local",
  time: "gmtime localtime monotonic perf_counter sleep strftime time",
  traceback: "format_exc print_exc",
  types: "FunctionType GeneratorType MappingProxyType MethodType TracebackType",
  typing: `AbstractSet Annotated Any AnyStr AsyncContextManager AsyncGenerator AsyncIterable AsyncIterator
    Awaitable BinaryIO ByteString Callable ChainMap ClassVar Collection Concatenate Container
    ContextManager Coroutine Counter DefaultDict Deque Dict Final ForwardRef FrozenSet Generator
    Generic Hashable IO ItemsView Iterable Iterator KeysView List Literal LiteralString Mapping
    MappingView Match MutableMapping MutableSequence MutableSet NamedTuple Never NewType NoReturn
    NotRequired Optional OrderedDict ParamSpec ParamSpecArgs ParamSpecKwargs Pattern Protocol Required
    Reversible Self Sequence Set Sized SupportsAbs SupportsBytes SupportsComplex SupportsFloat
    SupportsIndex SupportsInt SupportsRound TYPE_CHECKING Text TextIO Tuple Type TypeAlias TypeGuard
    TypeVar TypeVarTuple TypedDict Union Unpack ValuesView assert_never assert_type cast
    clear_overloads dataclass_transform final get_args get_origin get_overloads get_type_hints
    is_typeddict no_type_check no_type_check_decorator overload reveal_type runtime_checkable`,
  "urllib.error": "HTTPError URLError",
  "urllib.parse": `DefragResult DefragResultBytes ParseResult ParseResultBytes SplitResult SplitResultBytes parse_qs
    parse_qsl quote quote_from_bytes quote_plus unquote unquote_plus unquote_to_bytes urldefrag
    urlencode urljoin urlparse urlsplit urlunparse urlunsplit`,
  "urllib.request": "Request urlopen urlretrieve",
  uuid: "UUID uuid4",
  warnings: `catch_warnings filterwarnings formatwarning resetwarnings showwarning simplefilter warn
    warn_explicit`,
  weakref: `CallableProxyType ProxyType ProxyTypes ReferenceType WeakKeyDictionary WeakMethod WeakSet
    WeakValueDictionary finalize getweakrefcount getweakrefs proxy ref`,
};
const OTHER_MODULES = `array asyncio binascii builtins calendar cmath cmd code colorsys compileall concurrent copyreg
    difflib dis doctest email errno filecmp fileinput gc getopt getpass gettext hmac html http imaplib
    ipaddress keyword linecache locale marshal mimetypes mmap optparse posixpath py_compile reprlib
    runpy secrets select selectors signal site smtplib socket socketserver stat statistics tarfile
    timeit token tokenize unicodedata unittest urllib webbrowser xml zipfile zipimport zlib`;

export const STANDARD_MODULES: ReadonlyMap<string, readonly string[]> = new Map([
  ...words(OTHER_MODULES).map((name): [string, string[]] => [name, []]),
  ...Object.entries(MEMBERS).map(([name, members]): [string, string[]] => [name, words(members)]),
]);

/** For these the list is all that `import *` gives. */
export const LISTED_IN_FULL = words("collections datetime functools glob os.path pathlib typing");

/** Code for both Pythons tries these first, and expects them to be missing. */
export const PYTHON_2_MODULES = words("ConfigParser Queue StringIO __builtin__ cPickle cStringIO urllib2 urlparse");
export const PYTHON_2_BUILT_INS = words("basestring execfile long raw_input reload unichr unicode xrange");

/** The backend has loaded these before it runs the project's code, so no module of the project's takes their place. */
export const ALREADY_LOADED =
  words(`abc ast builtins codecs collections contextlib distutils enum functools importlib inspect io
  json logging os pathlib re runpy setuptools shutil subprocess sys types typing warnings`);

/** Modelled modules that the build may not have. */
export const MAY_BE_MISSING = words("imp importlib_resources incremental packaging pkg_resources six toml tomli");
