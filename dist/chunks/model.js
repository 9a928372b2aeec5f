import { CONVERSIONS, PyDict, PyObject, PyTuple, expectString, formatValue, getItem, getSlice, repr, str, strFormat } from "./tag-tools.js";
import { PythonError } from "./patterns.js";
import { compare as compare$1, stringMethod } from "./comparison.js";
import path from "node:path";
import { NeedsPythonError, unlessFailed } from "./core.js";
import { decoderFor } from "./setuptools-config.js";
import { binary, unary } from "./arithmetic.js";
// src/python/evaluator/control.ts
const MAX_STEPS = 1e6;
const MAX_DEPTH$1 = 400;
const MAX_MILLISECONDS = 2e3;
const STEPS_BETWEEN_CLOCK_READS = 1e3;
var Jump = class {
	kind;
	value;
	cause;
	constructor(kind, value, cause) {
		this.kind = kind;
		this.value = value;
		this.cause = cause;
	}
};
const TARGETS = {
	return: "function",
	break: "loop",
	continue: "loop",
	raise: "try"
};
var Budget = class {
	#steps = 0;
	#nextClockRead = 0;
	#start = process.cpuUsage();
	restartClock() {
		this.#start = process.cpuUsage();
	}
	refill() {
		this.#steps = 0;
		this.#nextClockRead = 0;
	}
	spend(steps, origin) {
		this.#steps += steps;
		if (this.#steps > MAX_STEPS) throw exceeded(`${MAX_STEPS} steps`, origin);
		if (this.#steps >= this.#nextClockRead) this.readClock(origin);
	}
	readClock(origin) {
		this.#nextClockRead = this.#steps + STEPS_BETWEEN_CLOCK_READS;
		if (process.cpuUsage(this.#start).user > MAX_MILLISECONDS * 1e3) throw exceeded(`${MAX_MILLISECONDS} ms`, origin);
	}
};
function exceeded(limit, origin) {
	return new NeedsPythonError(`Following this code goes past the limit of ${limit}.`, origin);
}
var Control = class {
	origin = {};
	handled;
	#budget;
	#regions = [];
	#clock = 0;
	#depth = 0;
	constructor(budget) {
		this.#budget = budget;
	}
	tick() {
		return ++this.#clock;
	}
	spend(steps = 1) {
		this.#budget.spend(steps, this.origin);
	}
	readClock() {
		this.#budget.readClock(this.origin);
	}
	nested(work) {
		this.spend();
		if (this.#depth >= MAX_DEPTH$1) throw exceeded(`${MAX_DEPTH$1} levels of nesting`, this.origin);
		this.#depth++;
		try {
			return work();
		} finally {
			this.#depth--;
		}
	}
	cause(cause) {
		return typeof cause === "string" ? {
			what: cause,
			origin: this.origin
		} : cause;
	}
	doubtAbout(target) {
		return this.#regions.findLast(({ doubt }) => doubt && doubt.since > (target?.born ?? 0))?.doubt?.cause;
	}
	doubtWithin(kind) {
		const target = this.#regions.findLastIndex((region) => region.kind === TARGETS[kind]);
		return this.#regions.slice(Math.max(target, 0)).find((region) => region.doubt)?.doubt?.cause;
	}
	get depth() {
		return this.#regions.length;
	}
	doubtSince(depth) {
		return this.#regions.slice(depth).find((region) => region.doubt)?.doubt?.cause;
	}
	outside(depth, work) {
		const { origin } = this;
		const passed = this.#regions.slice(depth).map((region) => ({
			region,
			kind: region.kind
		}));
		for (const { region, kind } of passed) if (kind !== "try") region.kind = "branch";
		try {
			work();
		} finally {
			for (const { region, kind } of passed) region.kind = kind;
			this.origin = origin;
		}
	}
	get isInTry() {
		return this.#regions.some((region) => region.kind === "try");
	}
	get regionsInDoubt() {
		return this.#regions.filter((region) => region.doubt).length;
	}
	run(region, work) {
		const origin = this.origin;
		this.#regions.push(region);
		try {
			work();
			return;
		} catch (jump) {
			if (!(jump instanceof Jump) || TARGETS[jump.kind] !== region.kind && !region.doubt) throw jump;
			if (region.doubt) this.mayJump(jump.kind, region.doubt.cause);
			return jump;
		} finally {
			this.#regions.pop();
			this.origin = origin;
		}
	}
	mayJump(kind, cause) {
		const isTarget = (region) => region.kind === TARGETS[kind] && !region.isFatal;
		const target = kind === "raise" ? this.#regions.findIndex(isTarget) : this.#regions.findLastIndex(isTarget);
		if (target < 0) return;
		const doubt = {
			cause,
			since: this.tick()
		};
		for (const region of this.#regions.slice(target)) region.doubt ??= doubt;
	}
};
// src/python/evaluator/values.ts
var Unknowable = class {
	cause;
	constructor(cause) {
		this.cause = cause;
	}
};
var Unknown = class {
	cause;
	name;
	args;
	constructor(cause, name, args) {
		this.cause = cause;
		this.name = name;
		this.args = args;
	}
};
var Present = class extends Unknown {};
var AtLeast = class extends Present {
	lowest;
	constructor(cause, lowest) {
		super(cause);
		this.lowest = lowest;
	}
};
var Bytes = class {
	latin1;
	constructor(latin1) {
		this.latin1 = latin1;
	}
};
var Tuple = class {
	items;
	fields;
	constructor(items, fields) {
		this.items = items;
		this.fields = fields;
	}
};
var Mutable = class {
	born;
	lost;
	constructor(born) {
		this.born = born;
	}
};
var List = class extends Mutable {
	items = [];
};
var Dict = class extends Mutable {
	entries = new Map();
	blurred;
	open;
	volatile = new Map();
	exposed = new Map();
};
var Stream = class extends Mutable {
	source = [].values();
	holds = [];
	isRunning = false;
};
var Generated = class extends Stream {
	run;
	constructor(born, run) {
		super(born);
		this.run = run;
	}
};
var Module = class {
	name;
	variables;
	kind;
	constructor(name, variables, kind) {
		this.name = name;
		this.variables = variables;
		this.kind = kind;
	}
};
var Code = class {
	text;
	scope;
	holds;
	cause;
	constructor(text, scope, holds, cause) {
		this.text = text;
		this.scope = scope;
		this.holds = holds;
		this.cause = cause;
	}
};
var Closure = class {
	definition;
	defaults;
	code;
	constructor(definition, defaults, code) {
		this.definition = definition;
		this.defaults = defaults;
		this.code = code;
	}
};
var Native = class {
	name;
	behaviour;
	constructor(name, behaviour) {
		this.name = name;
		this.behaviour = behaviour;
	}
};
var Class = class extends Code {
	name;
	variables;
	bases;
	mro;
	fields;
	isModel;
	behaviour;
	foreign;
	isConsulted = false;
	constructor(parts, inherited, behaviour) {
		const { text, variables, bases } = parts;
		super(text ?? "", parts.scope, text === void 0 ? [] : [variables, ...bases], parts.cause);
		this.name = parts.name;
		this.variables = variables;
		this.bases = bases;
		this.mro = [this, ...inherited];
		this.fields = parts.fields;
		this.isModel = text === void 0;
		this.behaviour = behaviour;
	}
};
var Instance = class extends Native {
	type;
	variables;
	underlying;
	behaviour;
	constructor(type, variables, underlying, behave) {
		super(`${type.name} object`, {});
		this.type = type;
		this.variables = variables;
		this.underlying = underlying;
		this.behaviour = behave(this);
	}
};
const NOT_IMPLEMENTED = new Native("NotImplemented", { hasIdentity: true });
function behaviourOf(value) {
	return value instanceof Native || value instanceof Class ? value.behaviour : void 0;
}
function underlying(value) {
	return value instanceof Instance ? value.underlying ?? value : value;
}
function isChangeable(value) {
	if (value instanceof Class) return value.isConsulted && !value.isModel;
	return value instanceof Mutable || value instanceof Instance && value.underlying === void 0;
}
function isConstant(value) {
	return value === null || typeof value !== "object";
}
function known(value) {
	if (value instanceof Unknown || value instanceof Code && !(value instanceof Class)) throw new Unknowable(value.cause);
	if (value instanceof Mutable && value.lost) throw new Unknowable(value.lost);
	return value;
}
function unsupported(what, ...operands) {
	for (const operand of operands) known(operand ?? null);
	throw new Unknowable(what);
}
function asString(value) {
	return typeof value === "string" ? value : unsupported("a value that should be a string", value);
}
function asInteger(value) {
	if (typeof value === "bigint" || typeof value === "boolean") return Number(value);
	return unsupported("a value that should be an integer", value);
}
function hashOf(key) {
	if (typeof key === "string") return `s${key}`;
	if (typeof key === "bigint" || typeof key === "boolean") return `i${BigInt(key)}`;
	if (key === null) return "n";
	if (key instanceof Native && key.name === "Pattern") return `p${key.behaviour.text}`;
	if (key instanceof Native && key.behaviour.hash) return key.behaviour.hash();
	if (key instanceof Tuple && key.items.every(isConstant)) return `t${JSON.stringify(key.items.map(hashOf))}`;
	return unsupported("a key that is not a string, an integer or a tuple of them", key);
}
function entriesOf(dict) {
	const [volatile] = dict.volatile.values();
	const cause = dict.lost ?? dict.open ?? dict.blurred ?? volatile;
	if (cause) throw new Unknowable(cause);
	return [...dict.entries.values()];
}
function lookUp(dict, key) {
	const hash = hashOf(key);
	const entry = dict.entries.get(hash);
	const cause = dict.lost ?? dict.volatile.get(hash) ?? (entry ? void 0 : dict.open);
	return cause ? new Unknown(cause) : entry?.value;
}
function isTruthy(value) {
	if (isConstant(value)) return Boolean(value) || Number.isNaN(value);
	known(value);
	if (value instanceof Tuple || value instanceof List) return value.items.length > 0;
	if (value instanceof Dict) return entriesOf(value).length > 0;
	if (value instanceof Class && value.foreign) throw new Unknowable(value.foreign);
	const behaviour = behaviourOf(value);
	if (behaviour?.truth) return behaviour.truth();
	if (behaviour?.length) return behaviour.length() > 0;
	if (value instanceof Native && value.behaviour.contains) unsupported(`the size of \`${value.name}\``);
	return !(value instanceof Bytes) || value.latin1 !== "";
}
// src/python/evaluator/store.ts
function forChange(machine, target) {
	const doubt = machine.control.doubtAbout(known(target));
	if (doubt) throw new Unknowable(doubt);
	return target;
}
function setEntry(machine, dict, key, value, origin) {
	const hash = hashOf(key);
	const doubt = machine.control.doubtAbout(dict);
	if (doubt) {
		maybeSetEntry(machine, dict, key, value, doubt);
		return;
	}
	const isLibrary = value instanceof Module && value.kind === "library";
	const reach = dict.lost ?? dict.volatile.get(hash) ?? (isLibrary ? void 0 : dict.exposed.get(hash));
	if (reach) machine.escape([value], reach);
	dict.entries.set(hash, {
		key: dict.entries.get(hash)?.key ?? key,
		value,
		origin: origin ?? machine.control.origin
	});
}
function maybeSetEntry(machine, dict, key, value, doubt) {
	const hash = hashOf(key);
	const old = dict.entries.get(hash);
	if (old?.value === value) return;
	const cause = {
		...doubt,
		isBranch: true
	};
	machine.escape([old?.value ?? null, value], cause);
	if (old?.value instanceof Unknown && old.value.name === void 0) return;
	if (!old) dict.blurred ??= cause;
	dict.entries.set(hash, {
		key,
		value: new Unknown(cause),
		origin: machine.control.origin
	});
	machine.losses.push(dict);
}
function deleteEntry(machine, dict, key) {
	const doubt = machine.control.doubtAbout(dict);
	if (!doubt) dict.entries.delete(hashOf(key));
	else if (dict.entries.has(hashOf(key))) {
		maybeSetEntry(machine, dict, key, new Unknown(doubt), doubt);
		dict.blurred ??= doubt;
	}
}
function setUnknownEntries(machine, dict, cause, accepts = (_) => true) {
	machine.control.spend(dict.entries.size);
	for (const { key } of dict.entries.values()) if (accepts(key)) maybeSetEntry(machine, dict, key, new Unknown(cause), cause);
	if (!dict.open) machine.losses.push(dict);
	dict.open ??= cause;
}
function mergeEntries(machine, target, source, accepts = (_) => true) {
	const [volatile] = source.volatile.values();
	const further = source.lost ?? volatile ?? source.open;
	if (further) setUnknownEntries(machine, target, further, accepts);
	machine.control.spend(source.entries.size);
	for (const [hash, { key, value, origin }] of source.lost ? [] : [...source.entries]) {
		if (!accepts(key)) continue;
		const doubt = source.volatile.get(hash) ?? (source.blurred && value instanceof Unknown && !value.name ? value.cause : void 0);
		if (doubt) maybeSetEntry(machine, target, key, new Unknown(doubt), doubt);
		else setEntry(machine, target, key, value, origin);
	}
}
function variablesFor(scope, name) {
	const declaration = scope.declared?.get(name);
	if (declaration === void 0 || declaration === "local") return scope.variables;
	let outer = declaration === "nonlocal" ? scope.parent : void 0;
	while (outer && outer.declared?.get(name) !== "local" && !outer.variables.entries.has(hashOf(name))) outer = outer.parent;
	return outer?.variables ?? scope.globals;
}
function bind(machine, scope, name, value, origin) {
	setEntry(machine, variablesFor(scope, name), name, value, origin);
}
// src/python/evaluator/generators.ts
function createGenerator(machine, holds, run) {
	const generator = new Generated(machine.control.tick(), run);
	generator.holds = holds;
	generator.source = { next: () => unsupported("a generator that is used one item at a time") };
	return generator;
}
function start(machine, generator) {
	const { run } = forChange(machine, generator);
	generator.run = () => unsupported("a generator that uses itself");
	return (onYield) => {
		try {
			run(onYield);
		} finally {
			generator.run = () => {};
			generator.source = [].values();
		}
	};
}
function drain(machine, generator) {
	const { control } = machine;
	const items = [];
	const depth = control.depth;
	let doubt;
	start(machine, generator)((item) => {
		doubt ??= item === void 0 ? control.cause("code that is not followed") : control.doubtSince(depth);
		items.push(item ?? null);
	});
	if (!doubt) return items;
	machine.escape(items, doubt);
	throw new Unknowable(doubt);
}
function runAround(machine, generator, body) {
	const { control } = machine;
	const depth = control.depth;
	let pending;
	let hasYielded = false;
	start(machine, generator)((entered) => {
		const isFirst = !hasYielded;
		hasYielded = true;
		control.outside(depth, () => {
			try {
				if (entered !== void 0 && isFirst) body(entered);
				else {
					const unknown = machine.unknown("code that is not followed");
					machine.maybe(unknown.cause, () => body(unknown));
				}
			} catch (jump) {
				if (!(jump instanceof Jump) || jump.kind === "raise") throw jump;
				const doubt = control.doubtSince(depth);
				if (doubt) control.mayJump(jump.kind, doubt);
				else pending = jump;
			}
		});
	});
	if (!hasYielded) machine.fail("RuntimeError", "a context manager that does not yield");
	if (pending) throw pending;
}
// src/python/evaluator/iteration.ts
function* iterate(machine, value) {
	for (const item of itemsOf(machine, value)) {
		machine.control.spend();
		yield item;
	}
}
function* itemsOf(machine, value) {
	if (typeof value === "string") yield* value;
	else if (value instanceof Tuple || value instanceof List) for (let index = 0; index < known(value).items.length; index++) yield value.items[index] ?? null;
	else if (value instanceof Dict) for (const { key } of entriesOf(value)) yield key;
	else if (value instanceof Stream) for (let item = nextOf(machine, value); item !== void 0; item = nextOf(machine, value)) yield item;
	else if (value instanceof Bytes) yield* Array.from(value.latin1, (byte) => BigInt(byte.charCodeAt(0)));
	else yield* behaviourOf(value)?.iterate?.() ?? itemsOf(machine, standIn(value) ?? unsupported("a loop over a value that is not followed", value));
}
function standIn(value) {
	if (!(value instanceof Instance)) return void 0;
	const iterator = value.behaviour.iterator?.();
	if (iterator === void 0) return value.underlying;
	return iterator instanceof Stream ? iterator : unsupported("an iterator of the project's own", iterator);
}
function nextOf(machine, stream) {
	if (forChange(machine, stream).isRunning) unsupported("an iterator that uses itself");
	stream.isRunning = true;
	try {
		return machine.control.nested(() => stream.source.next().value);
	} finally {
		stream.isRunning = false;
	}
}
function listOf(machine, value) {
	const source = standIn(value) ?? value;
	return source instanceof Generated ? drain(machine, source) : [...iterate(machine, source)];
}
function pairOf(machine, value) {
	const [key = null, item, extra] = listOf(machine, value);
	return item !== void 0 && extra === void 0 ? [key, item] : unsupported("a value that should be a pair");
}
// src/python/evaluator/library/standard-names.ts
const words = (text) => text.split(/\s+/);
const MEMBERS = {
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
    WeakValueDictionary finalize getweakrefcount getweakrefs proxy ref`
};
const STANDARD_MODULES = new Map([...words(`array asyncio binascii builtins calendar cmath cmd code colorsys compileall concurrent copyreg
    difflib dis doctest email errno filecmp fileinput gc getopt getpass gettext hmac html http imaplib
    ipaddress keyword linecache locale marshal mimetypes mmap optparse posixpath py_compile reprlib
    runpy secrets select selectors signal site smtplib socket socketserver stat statistics tarfile
    timeit token tokenize unicodedata unittest urllib webbrowser xml zipfile zipimport zlib`).map((name) => [name, []]), ...Object.entries(MEMBERS).map(([name, members]) => [name, words(members)])]);
const LISTED_IN_FULL = words("collections datetime functools glob os.path pathlib typing");
const PYTHON_2_MODULES = words("ConfigParser Queue StringIO __builtin__ cPickle cStringIO urllib2 urlparse");
const PYTHON_2_BUILT_INS = words("basestring execfile long raw_input reload unichr unicode xrange");
const ALREADY_LOADED = words(`abc ast builtins codecs collections contextlib distutils enum functools importlib inspect io
  json logging os pathlib re runpy setuptools shutil subprocess sys types typing warnings`);
const MAY_BE_MISSING = words("imp importlib_resources incremental packaging pkg_resources six toml tomli");
// src/python/evaluator/mentions.ts
const WORD = /[\p{ID_Continue}]+/gu;
const TEXT = /#.*|(?<!\w)(\w{0,2})(?:("""|''')(?:[^\\"']+|\\[\s\S]?|(?!\2)["'])*\2?|(["'])(?:[^\\"'\n]+|\\[\s\S]?|(?!\3)["'])*\3?)/g;
const MAX_STRIPPED = 5e5;
const ASSIGNMENT = /^[ \t]*(?:del|for|with)\b.*|^.*(?<![=!<>])=(?!=)/gm;
const DECLARATION = /\b(?:global|nonlocal)\s[^;\n]*/g;
const SETS_VARIABLE = /\benviron(?:\[[^\]\n]{0,200}\][ \t]*\+?=[^=]|\.(?:update|setdefault|pop))/;
function mentionsIn(source) {
	const quoted = new Set();
	const strip = (text, prefix = "", _triple, quote) => {
		if (quote) quoted.add(text.slice(prefix.length + 1, -1));
		return /[ft]/i.test(prefix) ? text : " ";
	};
	const code = (source.length > MAX_STRIPPED ? source : source.replace(TEXT, strip)).replaceAll("\\\n", " ").normalize("NFKC");
	const whole = wordsIn(code);
	const matching = (pattern) => code.match(pattern)?.join("\n") ?? "";
	return {
		...whole,
		quoted,
		stored: wordsIn(matching(ASSIGNMENT).replace(/\b(?:self|cls)\./g, "")).attributes,
		declared: wordsIn(matching(DECLARATION)).names
	};
}
function wordsIn(code) {
	const names = new Set();
	const attributes = new Set();
	for (const { 0: word, index } of code.matchAll(WORD)) (code[index - 1] === "." ? attributes : names).add(word);
	return {
		names,
		attributes
	};
}
// src/python/evaluator/effects/bearing.ts
const VERSION_WORD = /(?<!con|python_|hex)version(?!_info)/i;
const PYTHON_VERSION = /\bsys\.version\b/g;
const SUBSTITUTION = /\.replace\(|\.subn?\(|\b(?:sed|perl) .{0,20}-\w*i/;
const RELEASE_NUMBER = /\d\.\d{1,9}\.\d/;
const FILE_NAME = /[\w./\\-]+/g;
const BINDING = /^\s*(?:for )?(\w+)(?: in | *\+?=[^=])/;
const ROUNDS_OF_TRACING = 3;
const MAX_STATEMENT_LINES = 10;
function speaksOfVersion(code) {
	if (!VERSION_WORD.test(code)) return false;
	const { names, attributes, quoted } = mentionsIn(code.replace(PYTHON_VERSION, ""));
	return [
		...names,
		...attributes,
		...quoted
	].some((word) => VERSION_WORD.test(word));
}
const outlines = new WeakMap();
function codeBehind(machine, { file, line }, rounds = ROUNDS_OF_TRACING) {
	if (file === void 0 || line === void 0) return "";
	const { lines, bindings } = outlineOf(machine, file);
	const found = new Set([line - 1]);
	const code = () => [...found].map((index) => statementAt(lines, index)).join("\n");
	for (let round = 0; round < rounds; round++) {
		machine.control.spend(found.size);
		for (const name of mentionsIn(code()).names) {
			const earlier = bindings.get(name)?.filter((index) => index < line) ?? [];
			for (const index of earlier.slice(-2)) found.add(index);
		}
	}
	return code();
}
function outlineOf(machine, file) {
	const text = machine.host.codeOf(file);
	const known = outlines.get(machine) ?? new Map();
	const cached = known.get(file);
	if (cached?.text === text) return cached;
	const lines = text.split("\n");
	const bindings = new Map();
	for (const [index, each] of lines.entries()) {
		const [, name] = BINDING.exec(each) ?? [];
		if (name === void 0) continue;
		if (!bindings.has(name)) bindings.set(name, []);
		bindings.get(name)?.push(index);
	}
	const outline = {
		text,
		lines,
		bindings
	};
	outlines.set(machine, known.set(file, outline));
	return outline;
}
function statementAt(lines, start) {
	let text = "";
	for (const line of lines.slice(start, start + MAX_STATEMENT_LINES)) {
		text += `${line}\n`;
		if (text.split(/[([{]/).length <= text.split(/[)\]}]/).length) break;
	}
	return text;
}
function pathsIn(texts) {
	return [...texts].flatMap((text) => text.match(FILE_NAME) ?? []);
}
function namedIn(texts) {
	const parts = new Set(pathsIn(texts).flatMap((word) => word.split(/[/\\]/)));
	return (target) => {
		const name = path.basename(target);
		if (name === "setup.py" || !parts.has(name)) return false;
		return name !== "__init__.py" || parts.has(path.basename(path.dirname(target)));
	};
}
function substitutesVersion(code) {
	return SUBSTITUTION.test(code) && (VERSION_WORD.test(code) || RELEASE_NUMBER.test(code));
}
function isAnyButScript(target) {
	return path.basename(target) !== "setup.py";
}
function assumeHarmless(machine, what, { origin }) {
	const { file, line } = origin;
	machine.host.assume({
		message: `${what} is taken to leave the version alone.`,
		file,
		line
	});
}
// src/python/evaluator/effects/makefile.ts
const RULE = /^([^\s:=#][^:=#\n]{0,500}):(?!=)(.*)((?:\n\t.*){0,200})/gm;
function recipesFor(makefile, goals) {
	const rules = [...makefile.replace(/\\\r?\n/g, " ").matchAll(RULE)].map(([, targets = "", needs = "", recipe = ""]) => ({
		targets: targets.trim().split(/\s+/),
		needs: needs.trim().split(/\s+/),
		recipe
	}));
	const first = rules.flatMap(({ targets }) => targets).filter((target) => !target.startsWith("."));
	const wanted = new Set(goals.length > 0 ? goals : first.slice(0, 1));
	const recipes = [];
	for (const goal of wanted) for (const { needs, recipe } of rules.filter(({ targets }) => targets.includes(goal))) {
		recipes.push(`${goal}${recipe}`);
		for (const need of needs) wanted.add(need);
	}
	return recipes;
}
// src/python/evaluator/effects/programs.ts
const ONLY_READS = /^(?:(?:git|hg|svn)(?: -C \S+)?(?: --\S+){0,5} (?:describe|rev-parse|rev-list|log|show|status|diff|ls-files|id|info)|cat|grep|head|which|uname|pkg-config)\b[^>;&|]*$/;
const SETS_VERSION = /bump|\b(?:set|update|write|gen|generate|make|stamp|sync)[-_ ]?version|\b(?:poetry|hatch|uv|npm) version [^-\s]/i;
const SCRIPT_NAME = /(?:^|\/)[\w-]+(?:\.(?:py|sh|bash|pl|[cm]?js))?$/;
const SCRIPT_WRITES = /write|dump|copy|\b(?:sed|cp|mv|tee)\b|[^-=>]> ?["$\w]/;
function suspicionOfProgram(machine, words, cause) {
	const command = words.join(" ").replaceAll(machine.host.folder, ".");
	if (ONLY_READS.test(command)) return void 0;
	const scripts = projectScripts(machine, words);
	if (command.includes("*") && substitutesVersion(command) || scripts.size === 0 && SETS_VERSION.test(command)) return {
		concerns: isAnyButScript,
		cause
	};
	const isNamed = namedIn([command, ...[...scripts.values(), ...makeRecipes(machine, command)].filter((text) => /version/i.test(text) && SCRIPT_WRITES.test(text))]);
	return {
		concerns: (target) => isNamed(target) && !scripts.has(target),
		mayCreate: true,
		cause
	};
}
function makeRecipes({ host, control }, command) {
	const [program = "", ...words] = command.split(" ");
	if (!/^g?make$/.test(program)) return [];
	const makefile = unlessFailed(() => host.bytes(path.join(host.folder, "Makefile")))?.toString() ?? "";
	control.spend(makefile.length / 10);
	return recipesFor(makefile, words.filter((word) => !/^-|=|^\d*$/.test(word)));
}
function projectScripts(machine, words) {
	const { host } = machine;
	const tokens = pathsIn(words);
	const isRun = (index) => index === 0 || /^(?:python[\d.]*|sh|bash|perl|node|-\w)$/.test(path.basename(tokens[index - 1] ?? ""));
	const scripts = tokens.map((token, index) => tokens[index - 1] === "-m" ? `${token.replaceAll(".", "/")}.py` : token).filter((name, index) => isRun(index) && SCRIPT_NAME.test(name) && name !== "setup.py").map((name) => path.resolve(host.folder, name)).flatMap((file) => {
		const text = unlessFailed(() => host.bytes(file))?.toString();
		machine.control.spend((text?.length ?? 0) / 100);
		return text === void 0 ? [] : [[file, text]];
	});
	return new Map(scripts);
}
// src/python/evaluator/effects/unfollowed.ts
const RUNS_PROGRAM = /^(?:subprocess\.(?:run|call|check_|Popen|get)|os\.(?:system|popen|spawn|exec)|distutils\.spawn\.spawn)/;
const WRITES_FILES = /^(?:fileinput\.|urllib\..*retrieve|shutil\.(?!which)|os\.(?:open|(?:sym)?link)|(?:setuptools\._)?distutils\.(?:file|dir)_util\.)/;
const WITHOUT_EFFECT = /^(?:setuptools\w*|distutils|versioneer|versioningit|pkg_resources|packaging)(?:\.|$)/;
const STANDARD_WITH_EFFECT = /^(?:os\.walk|(?:atexit|ctypes|multiprocessing|runpy|tarfile|zipfile)\.)/;
const PLAIN_FILE_NAME = /\w\.[a-z]{1,5}$/;
const LINES_OF_A_WRITE = 3;
const LOADS_VARIABLES = /^dotenv\.(?:main\.)?load_dotenv$/;
const MAX_NESTING = 3;
function changesFiles(name) {
	return name !== void 0 && (RUNS_PROGRAM.test(name) || WRITES_FILES.test(name));
}
function environOf(machine) {
	const environ = machine.library("os")?.variables.entries.get("senviron")?.value;
	return environ instanceof Dict ? environ : void 0;
}
function noteUnfollowedCall(machine, name, args, cause) {
	if (cause.wants) {
		machine.disk = machine.disk.suspecting({
			concerns: () => true,
			cause
		});
		return;
	}
	if (opensForWriting(args)) noteUnseenWrite(machine, machine.control.cause("a file that the build writes"), args.positional);
	if (name === void 0) return;
	if (RUNS_PROGRAM.test(name)) {
		const suspicion = suspicionOfProgram(machine, commandWords(machine, args.positional[0] ?? lookUp(args.keywords, "args") ?? null, cause), cause);
		if (suspicion) machine.disk = machine.disk.suspecting(suspicion);
		assumeHarmless(machine, `The program that \`${name}\` runs`, cause);
	} else if (WRITES_FILES.test(name)) noteUnseenWrite(machine, cause, args.positional);
	else if (LOADS_VARIABLES.test(name)) loadUnknownVariables(machine, cause);
	else if (mayHaveEffect(name)) noteForeignCall(machine, name, args, cause);
}
function mayHaveEffect(name) {
	const isStandard = [...STANDARD_MODULES.keys()].some((module) => name.startsWith(`${module}.`));
	return STANDARD_WITH_EFFECT.test(name) || !(isStandard || WITHOUT_EFFECT.test(name));
}
function noteForeignCall(machine, name, { positional, keywords }, cause) {
	assumeHarmless(machine, `The call of \`${name}\``, cause);
	if (!/version|bump/i.test(name)) return;
	noteWriteNaming(machine, [...positional, ...[...keywords.entries.values()].map(({ value }) => value)].flatMap((value) => textsOf(value)), cause);
}
function opensForWriting({ positional, keywords }) {
	return [...positional.slice(0, 2), keywords.entries.get("smode")?.value].some((mode) => typeof mode === "string" && /^(?:w[bt]?\+?|a[bt])$/.test(mode));
}
function noteUnseenWrite(machine, cause, operands = []) {
	const skipped = operands.find((operand) => operand instanceof Unknown && operand.cause.wants);
	if (skipped instanceof Unknown) {
		machine.disk = machine.disk.suspecting({
			concerns: () => true,
			cause: skipped.cause
		});
		return;
	}
	const { quoted } = mentionsIn(codeBehind(machine, cause.origin));
	const texts = [...quoted, ...operands.flatMap((operand) => textsOf(operand))];
	if (!texts.some((text) => PLAIN_FILE_NAME.test(text)) && substitutesVersion(linesFrom(machine, cause.origin))) machine.disk = machine.disk.suspecting({
		concerns: isAnyButScript,
		cause
	});
	else noteWriteNaming(machine, texts, cause);
}
function linesFrom(machine, { file, line = 0 }) {
	return Array.from({ length: LINES_OF_A_WRITE }, (_, offset) => line + offset).map((each) => codeBehind(machine, {
		file,
		line: each
	}, each === line ? 1 : 0)).join("\n");
}
function noteWriteNaming(machine, texts, cause) {
	machine.disk = machine.disk.suspecting({
		concerns: namedIn(texts),
		mayCreate: true,
		cause
	});
	assumeHarmless(machine, "Code that may write files", cause);
}
function commandWords(machine, command, { origin }) {
	const parts = command instanceof List || command instanceof Tuple ? command.items : [command];
	const known = parts.flatMap((part) => textsOf(part));
	return known.length === parts.length && !(command instanceof List && command.lost) ? known : [...new Set([...known, ...mentionsIn(codeBehind(machine, origin, 0)).quoted])];
}
function textsOf(value, depth = 0) {
	if (typeof value === "string") return [value];
	if (value instanceof Native && value.name === "Path") return [value.behaviour.text ?? ""];
	return (value instanceof List || value instanceof Tuple) && depth < MAX_NESTING ? value.items.flatMap((item) => textsOf(item, depth + 1)) : [];
}
function loadUnknownVariables(machine, cause) {
	const environ = environOf(machine);
	if (environ) setUnknownEntries(machine, environ, cause);
	assumeHarmless(machine, "The file of variables that `load_dotenv` reads", cause);
}
// src/python/evaluator/escape.ts
const REACH_OWN_MODULE = [
	"globals",
	"exec",
	"eval"
];
const REACH_ANY_MODULE = [
	"__globals__",
	"f_globals",
	"f_locals",
	"__builtins__",
	"builtins",
	"getmodule"
];
const IMPORT_BY_NAME = [
	"modules",
	"__import__",
	"import_module"
];
const ASSIGN_BY_NAME = [
	"setattr",
	"delattr",
	"vars",
	"__dict__",
	"__setattr__",
	"exec",
	"eval"
];
const CHANGE_FILES = [
	"write",
	"writelines",
	"write_text",
	"write_bytes",
	"subprocess",
	"shutil",
	"system"
];
function escapeValues(machine, values, cause) {
	const pending = [...values];
	for (let value = pending.pop(); value !== void 0; value = pending.pop()) {
		machine.control.spend();
		if (isConstant(value) || machine.escaped.has(value)) continue;
		if (value instanceof Dict && isSpared(machine, value, cause)) continue;
		machine.escaped.add(value);
		if (value instanceof Mutable) {
			value.lost = cause;
			machine.losses.push(value);
		}
		for (const reached of reachedFrom(machine, value, cause)) pending.push(reached);
	}
}
function reachAnyModule(machine, cause) {
	machine.escape(reachedByReflection(machine, codeBehind(machine, cause.origin), cause), cause);
}
function reachedByReflection(machine, code, cause, among = [...machine.namespaces]) {
	if (cause.wants || speaksOfVersion(code)) return among;
	for (const name of mentionsIn(code).quoted) {
		machine.control.spend(among.length);
		for (const variables of among) if (variables.entries.has(hashOf(name))) rebinds(machine, variables, name, cause);
	}
	assumeHarmless(machine, "Code that reaches variables by computed names", cause);
	return [];
}
function isSpared(machine, variables, cause) {
	const isImported = () => [...machine.modules.values()].some((module) => module instanceof Module && module.variables === variables);
	const isModule = !variables.lost && variables !== machine.entry && machine.namespaces.has(variables) && isImported();
	if (!isModule && (variables.born > 0 || variables !== environOf(machine))) return false;
	if (reachedByReflection(machine, codeBehind(machine, cause.origin), cause, [variables]).length > 0) return false;
	if (isModule) variables.open ??= cause;
	return true;
}
function rebinds(machine, variables, name, cause) {
	if (!variables.volatile.has(hashOf(name))) machine.losses.push(variables);
	variables.volatile.set(hashOf(name), cause);
}
function reachedFrom(machine, value, cause) {
	if (value instanceof Tuple || value instanceof List) return value.items;
	if (value instanceof Dict) return [...value.entries.values()].map((entry) => entry.value);
	if (value instanceof Stream) return value.holds;
	if (value instanceof Module) return [value.variables];
	if (value instanceof Closure) return [value.code];
	if (value instanceof Code) return [...value.holds, ...reachedByCode(machine, value, cause)];
	if (value instanceof Unknown && !value.args && changesFiles(value.name)) noteUnseenWrite(machine, cause);
	if (!(value instanceof Native)) return [];
	value.behaviour.onEscape?.(cause);
	return value.behaviour.holds ?? [];
}
function reachedByCode(machine, { text, scope }, cause) {
	machine.control.spend(text.length / 20);
	const mentions = mentionsIn(text);
	const { names, attributes, stored, declared, quoted } = mentions;
	const says = (word) => names.has(word) || attributes.has(word);
	const own = enclosingVariables(scope);
	if (CHANGE_FILES.some(says)) {
		const constants = own.flatMap(({ entries }) => [...names].flatMap((name) => textsOf(entries.get(hashOf(name))?.value)));
		noteWriteNaming(machine, [...quoted, ...constants], cause);
	}
	const environ = says("environ") ? environOf(machine) : void 0;
	if (environ && SETS_VARIABLE.test(text)) for (const name of quoted) rebinds(machine, environ, name, cause);
	const importsByName = IMPORT_BY_NAME.some(says);
	const reachesAny = REACH_ANY_MODULE.some(says) || importsByName && ASSIGN_BY_NAME.some(says);
	const reflected = reachesAny || REACH_OWN_MODULE.some((name) => names.has(name)) ? reachedByReflection(machine, text, cause, reachesAny ? void 0 : own) : [];
	for (const variables of reflected) variables.lost ??= cause;
	const reached = [...reflected];
	for (const variables of own) for (const name of declared) rebinds(machine, variables, name, cause);
	for (const variables of machine.namespaces) for (const name of stored) rebinds(machine, variables, name, cause);
	const imports = importsByName || names.has("import");
	if (imports) machine.unfollowedImports.push({
		code: text,
		globals: scope.globals,
		cause
	});
	for (const variables of imports ? [...own, ...machine.namespaces] : own) {
		machine.control.spend(names.size);
		for (const name of imports ? [...names, ...attributes] : names) {
			variables.exposed.set(hashOf(name), cause);
			reached.push(...usedPart(variables.entries.get(hashOf(name))?.value ?? null, mentions));
		}
	}
	for (const name of imports ? names : []) reached.push(...usedPart(machine.library(name) ?? null, mentions, true));
	return reached;
}
function usedPart(value, mentions, mayBeBare = false) {
	if (!(value instanceof Module && value.kind === "library")) return [value];
	return [...value.variables.entries.values()].filter(({ key }) => mentions.attributes.has(String(key)) || mayBeBare && mentions.names.has(String(key))).filter(({ key }) => !IMPORT_BY_NAME.includes(String(key))).flatMap(({ key }) => usedPart(lookUp(value.variables, key) ?? null, mentions));
}
function enclosingVariables(scope) {
	return [scope.variables, ...scope.parent ? enclosingVariables(scope.parent) : [scope.globals]];
}
// src/python/evaluator/names.ts
function holderOf(scope, name) {
	if (scope.declared?.get(name) === "local") return scope.variables;
	const isGlobal = scope.declared?.get(name) === "global";
	if (!isGlobal && lookUp(scope.variables, name) !== void 0) return scope.variables;
	if (!isGlobal && scope.parent) return holderOf(scope.parent, name);
	return lookUp(scope.globals, name) === void 0 ? void 0 : scope.globals;
}
function valueOfName(machine, scope, name) {
	const holder = holderOf(scope, name);
	const value = holder ? lookUp(holder, name) : builtIn(machine, name);
	if (name === "__builtins__") reachAnyModule(machine, machine.control.cause("`__builtins__`"));
	if (value === void 0 && !holder && machine.control.isInTry && PYTHON_2_BUILT_INS.includes(name)) return machine.attempt([], () => machine.fail("NameError", `\`${name}\`, which only Python 2 has`));
	return value === void 0 ? machine.unknown(`\`${name}\`, which is not defined or not modelled`) : value;
}
function builtIn(machine, name) {
	const variables = machine.library("builtins")?.variables;
	return variables?.lost || variables?.entries.has(hashOf(name)) ? lookUp(variables, name) : void 0;
}
function innerScope(machine, parent, kind) {
	return {
		kind,
		variables: machine.dict(),
		globals: parent.globals,
		parent: visibleFrom(parent),
		file: parent.file
	};
}
function visibleFrom(scope) {
	if (scope.kind === "module") return void 0;
	return scope.kind === "class" ? scope.parent : scope;
}
function moduleScope(machine, globals, file, variables = globals) {
	machine.namespaces.add(globals);
	return {
		kind: "module",
		variables,
		globals,
		parent: void 0,
		file
	};
}
// src/python/evaluator/snapshot.ts
const MAX_DEPTH = 20;
function snapshotArguments(machine, { positional, keywords }) {
	return {
		positional: positional.map((value) => copy(machine, value, 0)),
		keywords: copyDict(machine, keywords, 0)
	};
}
function copy(machine, given, depth) {
	const value = underlying(given);
	machine.control.spend();
	if (value instanceof Mutable && value.lost) return new Unknown(value.lost);
	if (depth > MAX_DEPTH) return new Unknown(machine.control.cause("a deeply nested value"));
	if (value instanceof Dict) return copyDict(machine, value, depth);
	if (!(value instanceof List || value instanceof Tuple)) return value;
	return new Tuple(value.items.map((item) => copy(machine, item, depth + 1)));
}
function copyDict(machine, dict, depth) {
	const [volatile] = dict.volatile.values();
	const copied = Object.assign(machine.dict(), {
		lost: volatile,
		open: dict.open,
		blurred: dict.blurred
	});
	for (const [hash, entry] of dict.entries) copied.entries.set(hash, {
		...entry,
		value: copy(machine, entry.value, depth + 1)
	});
	return copied;
}
function plainData(machine, value) {
	const convert = (part) => {
		if (isConstant(part)) return typeof part === "bigint" && Number.isSafeInteger(Number(part)) ? Number(part) : part;
		if (part instanceof Tuple) return part.items.map(convert);
		if (!(part instanceof Dict)) return unsupported("a function or an object", part);
		return Object.fromEntries(entriesOf(part).map((entry) => [String(entry.key), convert(entry.value)]));
	};
	return convert(copy(machine, value, 0));
}
// src/python/evaluator/calls.ts
const MAX_RECURSION = 8;
function callValue(machine, callee, args, active) {
	const operands = [
		callee,
		...args.positional,
		args.keywords
	];
	if (callee instanceof Unknown) return callUnknown(machine, callee, args);
	return machine.attempt(callee instanceof Native ? [...callee.behaviour.holds ?? [], ...operands.slice(1)] : operands, () => {
		if (callee instanceof Closure) return callClosure(machine, callee, args, active);
		const call = behaviourOf(callee)?.call;
		return call ? call(args) : unsupported("a call of something that is not a function", callee);
	});
}
function callUnknown(machine, callee, args) {
	const name = callee.args ? void 0 : callee.name;
	const cause = name === void 0 || callee.cause.wants ? callee.cause : machine.control.cause(`a call of \`${name}\`, which is not followed`);
	if (name?.endsWith(".setup")) machine.setupCalls.push({
		args: void 0,
		cause
	});
	noteUnfollowedCall(machine, name, args, cause);
	const given = name === void 0 ? void 0 : snapshotArguments(machine, args);
	machine.escape([...args.positional, args.keywords], cause);
	return machine.unknown(cause, name, given);
}
function callClosure(machine, closure, args, active) {
	const { definition, code } = closure;
	if (definition.kind === "coroutine") unsupported("a coroutine");
	const { declared, parameters } = definition;
	const scope = {
		...innerScope(machine, code.scope, "function"),
		declared,
		firstParameter: parameters[0]?.name
	};
	for (const [hash, entry] of machine.dict(bindParameters(machine, closure, args)).entries) scope.variables.entries.set(hash, entry);
	if (definition.kind === "plain") return runBody(machine, closure, scope, active);
	return createGenerator(machine, [closure, scope.variables], (onYield) => {
		runBody(machine, closure, {
			...scope,
			onYield
		}, active);
	});
}
function runBody(machine, closure, scope, active) {
	const { definition } = closure;
	if (active.filter((other) => other.definition === definition).length > (machine.control.doubtAbout() ? 0 : MAX_RECURSION)) unsupported("a recursive function");
	const region = { kind: "function" };
	active.push(closure);
	try {
		const result = machine.control.run(region, () => machine.execute(definition.body, scope))?.value ?? null;
		return region.doubt ? machine.unknown(region.doubt.cause) : result;
	} finally {
		active.pop();
	}
}
function bindParameters(machine, { definition, defaults }, args) {
	const positional = [...args.positional];
	const keywords = new Map(entriesOf(args.keywords).map((entry) => [entry.key, entry]));
	const take = (name, kind) => {
		if (kind === "*") return new Tuple(positional.splice(0));
		if (kind !== "keyword" && kind !== "**" && positional.length > 0) return positional.shift();
		if (kind === "positional only") return defaults.get(name);
		const named = [...keywords.values()].filter(({ key }) => kind === "**" || key === name);
		for (const { key } of named) keywords.delete(key);
		if (kind === "**") return machine.dict(named.map(({ key, value }) => [key, value]));
		return named[0] ? named[0].value : defaults.get(name);
	};
	const bound = definition.parameters.map(({ name, kind }) => {
		const value = take(name, kind);
		return [name, value === void 0 ? unsupported(`a call without the argument \`${name}\``) : value];
	});
	return positional.length + keywords.size > 0 ? unsupported("a call with too many arguments") : bound;
}
function native(name, parameters, call, holds = []) {
	const names = parameters.split(" ").filter(Boolean);
	return new Native(name, {
		holds,
		call({ positional, keywords }) {
			const named = new Map(entriesOf(keywords).map(({ key, value }) => [key, value]));
			const values = names.map((parameter, index) => {
				const key = parameter.replace("?", "");
				const value = index < positional.length ? positional[index] : named.get(key);
				if (index >= positional.length) named.delete(key);
				return value === void 0 && key === parameter ? unsupported(`\`${name}\` without \`${key}\``) : value;
			});
			if (positional.length > names.length || named.size > 0) unsupported(`\`${name}\` with these arguments`);
			return call(values[0] ?? null, ...values.slice(1));
		}
	});
}
function variadic(name, call) {
	return new Native(name, { call: ({ positional, keywords }) => entriesOf(keywords).length > 0 ? unsupported(`\`${name}\` with keywords`) : call(positional) });
}
function instance(name, members) {
	return new Native(name, { attribute: attributeFrom(members) });
}
function attributeFrom(members) {
	return (name) => Object.hasOwn(members, name) ? members[name]?.() : void 0;
}
// src/python/evaluator/objects.ts
function classMember(type, name, classes = type.mro) {
	type.isConsulted = true;
	let builtIn;
	for (const each of classes) {
		if (each instanceof Unknown) return new Unknown(each.cause, each.name && `${each.name}.${name}`);
		if (each instanceof Native) builtIn = each;
		const member = each instanceof Class ? lookUp(each.variables, name) : behaviourOf(each)?.inherited?.(name);
		if (member === void 0) continue;
		return builtIn && each instanceof Class && !each.isModel ? new Unknown({
			...type.cause,
			what: `the order of the bases of \`${type.name}\``
		}) : member;
	}
}
function definedMember(type, name) {
	return classMember(type, name, type.mro.filter((each) => !(each instanceof Unknown)));
}
function bound(machine, callee, self) {
	return new Native("method", {
		holds: [callee, self],
		call: (args) => machine.call(callee, {
			...args,
			positional: [self, ...args.positional]
		})
	});
}
function method(name, call) {
	return new Native(name, {
		isMethod: true,
		call({ positional: [self, ...positional], keywords }) {
			return self instanceof Instance ? call(self, {
				positional,
				keywords
			}) : unsupported(`this use of \`${name}\``);
		}
	});
}
function describe(machine, member, self, type) {
	if (member instanceof Unknown || member instanceof Code && !(member instanceof Class)) {
		machine.escape([self ?? type], member.cause);
		return member;
	}
	const behaviour = behaviourOf(member);
	if (behaviour?.get) return behaviour.get(self, type);
	if (!self) return member;
	if (member instanceof Closure || behaviour?.isMethod) return bound(machine, member, self);
	return member instanceof Native && !(member instanceof Instance) && behaviour?.call && !behaviour.hasInstance ? unsupported(`\`${member.name}\` as a method`) : member;
}
function attributeOfClass(machine, type, name) {
	if (type.foreign) throw new Unknowable(type.foreign);
	if (name === "__name__") return type.name;
	const member = classMember(type, name);
	return member === void 0 ? void 0 : describe(machine, member, void 0, type);
}
function attributeOfInstance(machine, self, name) {
	const { type, variables } = self;
	if (name === "__class__") return type;
	if (name === "__dict__") return definedMember(type, "__slots__") === void 0 ? variables : void 0;
	const member = classMember(type, name);
	const own = behaviourOf(member)?.set ? void 0 : lookUp(variables, name);
	if (own instanceof Unknown && member !== void 0) machine.escape([member instanceof Closure ? self : member], own.cause);
	if (own !== void 0) return own;
	if (member !== void 0) return describe(machine, member, self, type);
}
function setOnInstance(machine, self, name, value) {
	const member = definedMember(self.type, name);
	if (name === "__class__" || name === "__dict__" || member instanceof Unknown) unsupported(`an assignment to the attribute \`${name}\``, member);
	const set = behaviourOf(member)?.set;
	if (set) set(self, value);
	else if (hasRoomFor(self.type, name)) setEntry(machine, self.variables, name, value);
	else unsupported(`the attribute \`${name}\`, which \`__slots__\` may not allow`);
}
function hasRoomFor({ mro }, name) {
	return mro.some((each) => {
		if (each instanceof Native) return false;
		const slots = each instanceof Class ? lookUp(each.variables, "__slots__") : void 0;
		return slots === void 0 || slots === name || (slots instanceof Tuple || slots instanceof List) && known(slots).items.includes(name);
	});
}
function isFullyKnown(owner, name) {
	const type = owner instanceof Instance ? owner.type : owner;
	if (!(type instanceof Class) || name === "mro" || /^__(?!version\w*__).*__$/.test(name)) return false;
	const isPlain = (each) => each instanceof Class && !each.isModel;
	return type.mro.every(isPlain) && classMember(type, "__slots__") === void 0;
}
function isSubclass(type, base) {
	if (type.foreign) throw new Unknowable(type.foreign);
	return type.mro.includes(base) || type.mro.some((each) => each instanceof Unknown) && unsupported("a base class", ...type.mro);
}
function asShown(machine, object, value) {
	const { behaviour } = value;
	const base = underlying(value);
	const plain = (what) => base === value ? unsupported(`the ${what} of \`${value.name}\``) : toPython(machine, base);
	const text = () => behaviour.str?.() ?? (value.name === "Path" && behaviour.text ? behaviour.text : str(plain("text")));
	return Object.assign(object, {
		str: text,
		repr: () => behaviour.repr?.() ?? repr(plain("text")),
		format: (spec) => behaviour.format?.(spec) ?? (spec === "" ? text() : formatValue(plain("format"), spec)),
		attribute(name) {
			const member = behaviour.attribute?.(name);
			return member === void 0 ? unsupported(`the attribute \`${name}\``) : toPython(machine, member);
		},
		equals: () => unsupported(`a comparison with \`${value.name}\``),
		compare: () => unsupported(`a comparison with \`${value.name}\``)
	});
}
var Shown = class extends PyObject {
	typeName = "object";
};
function toPython(machine, value) {
	if (typeof value === "string") machine.control.spend(value.length / 100);
	if (isConstant(value)) return value;
	const convert = (part) => machine.control.nested(() => toPython(machine, part));
	if (value instanceof List) return known(value).items.map(convert);
	if (value instanceof Tuple) return new PyTuple(value.items.map(convert));
	if (value instanceof Dict) return new PyDict(entriesOf(value).map((entry) => [convert(entry.key), convert(entry.value)]));
	if (value instanceof Native) {
		const base = underlying(value);
		const isTuple = base instanceof Tuple && !value.behaviour.item && !value.behaviour.iterator;
		if (base instanceof Tuple && !isTuple) unsupported("a tuple with items of its own");
		return asShown(machine, isTuple ? new PyTuple(base.items.map(convert)) : new Shown(), value);
	}
	return unsupported("an operation on a value that is not modelled", value);
}
function fromPython(machine, value) {
	const convert = (part) => fromPython(machine, part);
	if (typeof value === "string") machine.control.spend(value.length / 100);
	if (Array.isArray(value)) return machine.list(value.map(convert));
	if (value instanceof PyTuple) return new Tuple(value.items.map(convert));
	return value instanceof PyObject ? unsupported(`a ${value.typeName}`) : value;
}
function compute(machine, operands, operation) {
	const converted = operands.map((operand) => toPython(machine, operand));
	return fromPython(machine, machine.ask(() => {
		try {
			return operation(...converted);
		} catch (error) {
			if (error instanceof PythonError && ["ValueError", "IndexError"].includes(error.type)) machine.fail(error.type, "an operation that fails");
			throw error;
		}
	}));
}
// src/python/evaluator/text.ts
function formatField(machine, value, conversion, spec) {
	const convert = conversion === void 0 ? void 0 : CONVERSIONS[conversion];
	return compute(machine, [value, spec], (given, text) => formatValue(convert?.(given) ?? given, expectString(text)));
}
function textOf(machine, value) {
	return asString(compute(machine, [value], str));
}
function reprOf(machine, value) {
	return asString(compute(machine, [value], repr));
}
function methodOfString(machine, text, name) {
	if (name === "encode") return native(name, "encoding?", (encoding) => {
		const isAscii = encoding === "ascii" && Buffer.byteLength(text) === text.length;
		if (encoding !== null && !isAscii && !isUtf8(asString(encoding))) unsupported("this encoding");
		return new Bytes(Buffer.from(text).toString("latin1"));
	});
	if (name === "format_map") return native(name, "mapping", (mapping) => formatMap(machine, text, mapping));
	const method = stringMethod(text, name);
	if (!method) return void 0;
	return new Native(name, { call({ positional, keywords }) {
		const named = entriesOf(keywords).filter(({ key }) => name !== "format" || text.includes(`{${key}`));
		const given = name === "join" ? positional.map((parts) => new Tuple(listOf(machine, parts).map(underlying))) : positional;
		return compute(machine, [
			text,
			...given,
			...named.map((entry) => entry.value)
		], (_, ...values) => {
			const pairs = named.map(({ key }, index) => [String(key), values[given.length + index] ?? null]);
			return method.call(values.slice(0, given.length), Object.fromEntries(pairs));
		});
	} });
}
function formatMap(machine, template, mapping) {
	if (!(mapping instanceof Dict)) return unsupported("`format_map` of this value", mapping);
	const names = (template.match(/(?<=\{)[^{}!:.[]+/g) ?? []).filter((name) => lookUp(mapping, name) !== void 0);
	const values = names.map((name) => lookUp(mapping, name) ?? null);
	return machine.attempt(values, () => compute(machine, values, (...given) => strFormat(template, [], Object.fromEntries(names.map((name, index) => [name, given[index] ?? null])))));
}
function decode(machine, bytes, encoding = null, errors = null) {
	const name = encoding === null ? "UTF-8" : asString(encoding);
	const text = (decoderFor(name) ?? unsupported(`the encoding \`${name}\``))(bytes);
	if (text !== void 0) return text;
	if (errors === "replace" && isUtf8(name)) return bytes.toString();
	if (errors === "ignore" && isUtf8(name) && !bytes.includes("�")) return bytes.toString().replaceAll("�", "");
	if (errors !== null && errors !== "strict") unsupported("text with bytes that cannot be decoded");
	return machine.fail("UnicodeDecodeError", `a file that is not saved as ${name.toUpperCase()}`);
}
function isUtf8(encoding) {
	return /^utf[-_]?8$/i.test(encoding);
}
// src/python/evaluator/bytes.ts
const LIKE_TEXT = `count endswith find index join lower lstrip partition removeprefix removesuffix replace rfind rpartition
  rsplit rstrip split splitlines startswith strip upper`.split(/\s+/);
const UNLIKE_TEXT = /[\v\f\x1c-\x1f\x80-\xff]/;
function methodOfBytes(machine, bytes, name) {
	if (name === "decode") return native(name, "encoding? errors?", (encoding, errors) => decode(machine, Buffer.from(bytes.latin1, "latin1"), encoding, errors));
	const method = LIKE_TEXT.includes(name) ? stringMethod(bytes.latin1, name) : void 0;
	if (!method) return void 0;
	return variadic(name, (given) => {
		if ((name === "splitlines" || !(given[0] instanceof Bytes || given[0] instanceof Tuple || name === "join")) && UNLIKE_TEXT.test(bytes.latin1)) unsupported(`\`${name}\` of these bytes`);
		const values = given.map((value) => asText(name === "join" ? new Tuple(listOf(machine, value)) : value));
		return asBytes(machine, compute(machine, [bytes.latin1, ...values], (_, ...rest) => method.call(rest, {})));
	});
}
function asText(value) {
	if (value instanceof Tuple) return new Tuple(value.items.map(asText));
	if (typeof value === "string") unsupported("text that is mixed with bytes");
	return value instanceof Bytes ? value.latin1 : value;
}
function asBytes(machine, value) {
	const convert = (items) => items.map((item) => asBytes(machine, item));
	if (value instanceof Tuple) return new Tuple(convert(value.items));
	if (value instanceof List) return machine.list(convert(value.items));
	return typeof value === "string" ? new Bytes(value) : value;
}
// src/python/evaluator/library/paths.ts
const SEPARATORS = path.sep === "/" ? "/" : "\\/";
function pathText(value) {
	return value instanceof Native && value.name === "Path" && value.behaviour.text ? value.behaviour.text : asString(value);
}
function joinText(parts) {
	return parts.map(pathText).reduce((joined, part) => {
		if (path.isAbsolute(part) || joined === "") return part;
		return SEPARATORS.includes(joined.slice(-1)) ? joined + part : joined + path.sep + part;
	}, "");
}
function splitText(text) {
	const cut = Math.max(...[...SEPARATORS].map((separator) => text.lastIndexOf(separator))) + 1;
	let end = cut;
	while (end > 0 && SEPARATORS.includes(text.charAt(end - 1))) end--;
	return [text.slice(0, end || cut), text.slice(cut)];
}
function realPath(machine, value) {
	return machine.ask(() => machine.host.realPath(machine.disk.absolute(pathText(value))));
}
function exists(machine, value, kind) {
	const target = machine.disk.unchanged(pathText(value));
	const { host } = machine;
	return machine.ask(() => pathText(value) !== "" && (kind !== "folder" && host.isFile(target) || kind !== "file" && host.isFolder(target)));
}
function osPathFunctions(machine) {
	const ofText = (name, change) => native(name, "path", (value) => change(pathText(value)));
	return [
		native("relpath", "path start?", (target, start = ".") => {
			const [from, to] = [machine.disk.absolute(pathText(start)), machine.disk.absolute(pathText(target))];
			return path.relative(from, to) || ".";
		}),
		variadic("join", joinText),
		ofText("split", (text) => new Tuple(splitText(text))),
		ofText("dirname", (text) => splitText(text)[0]),
		ofText("basename", (text) => splitText(text)[1]),
		ofText("splitext", (text) => {
			const suffix = path.extname(text);
			return new Tuple([text.slice(0, text.length - suffix.length), suffix]);
		}),
		ofText("isabs", (text) => path.isAbsolute(text)),
		ofText("abspath", (text) => machine.disk.absolute(text)),
		ofText("realpath", (text) => realPath(machine, text)),
		ofText("normpath", (text) => path.normalize(`${text || "."}/.`)),
		ofText("exists", (text) => exists(machine, text, "any")),
		ofText("isfile", (text) => exists(machine, text, "file")),
		ofText("isdir", (text) => exists(machine, text, "folder"))
	];
}
function changeFolder(machine) {
	return new Native("chdir", {
		call({ positional: [folder] }) {
			const target = machine.attempt([], () => {
				const absolute = machine.disk.absolute(pathText(folder));
				const doubt = machine.control.doubtAbout();
				if (doubt && absolute !== machine.disk.absolute(".")) throw new Unknowable(doubt);
				return exists(machine, absolute, "folder") ? absolute : unsupported("a folder that is missing");
			});
			machine.disk = machine.disk.movedTo(typeof target === "string" ? target : target.cause);
			return null;
		},
		onEscape(cause) {
			machine.disk = machine.disk.movedTo(cause);
		}
	});
}
// src/python/evaluator/library/writing.ts
const CHANGED = "a file that the build itself changes";
function targetOf(machine, file, others = []) {
	const target = machine.attempt([], () => machine.disk.absolute(pathText(file)));
	if (typeof target === "string") return target;
	const cause = machine.control.cause(CHANGED);
	noteUnseenWrite(machine, cause, [file ?? null, ...others]);
	throw new Unknowable(cause);
}
function change(machine, target, content) {
	const { control } = machine;
	if (control.isInTry && !unlessFailed(() => machine.host.isFolder(path.dirname(target)))) machine.unknown(CHANGED);
	const doubt = control.doubtAbout();
	const outcome = doubt ? new Unknown(doubt) : machine.attempt([], content);
	control.spend(machine.disk.changes.length + (Buffer.isBuffer(outcome) ? outcome.length / 100 : 0));
	const isUnknown = outcome instanceof Unknown;
	const cause = {
		...control.cause(CHANGED),
		wants: isUnknown ? outcome.cause.wants : void 0
	};
	machine.disk = machine.disk.changed({
		path: target,
		content: isUnknown ? "unknown" : outcome,
		isCertain: !doubt,
		cause
	});
}
function contentOf(machine, target) {
	return machine.ask(() => machine.host.bytes(machine.disk.unchanged(target)));
}
function encode(data, encoding = null) {
	if (data instanceof Bytes) return Buffer.from(data.latin1, "latin1");
	return encoding === null || /^(?:utf-?8|ascii)$/i.test(asString(encoding)) ? Buffer.from(asString(data)) : unsupported("a file that is written in this encoding");
}
function writeFile(machine, file, data, encoding) {
	change(machine, targetOf(machine, file), () => encode(data, encoding));
	return new Unknown(machine.control.cause("the length of what was written"));
}
function openForWriting(machine, file, mode, encoding) {
	const target = targetOf(machine, file);
	if (typeof mode !== "string" || mode.includes("+")) {
		change(machine, target, () => "unknown");
		return unsupported("a file that is opened for both reading and writing", mode);
	}
	const empty = Buffer.alloc(0);
	change(machine, target, () => mode.includes("a") ? contentOf(machine, target) ?? empty : empty);
	const append = (parts) => change(machine, target, () => Buffer.concat([contentOf(machine, target) ?? empty, ...parts().map((part) => encode(part, encoding))]));
	const onEscape = () => change(machine, target, () => "unknown");
	const method = (name, parts) => () => new Native(name, {
		onEscape,
		call({ positional: [data = null] }) {
			append(() => parts(data));
			return null;
		}
	});
	return new Native("file", {
		isContext: true,
		onEscape,
		attribute: attributeFrom({
			write: method("write", (data) => [data]),
			writelines: method("writelines", (lines) => listOf(machine, lines)),
			flush: () => native("flush", "", () => null),
			close: () => native("close", "", () => null),
			name: () => file
		})
	});
}
function printFunction(machine) {
	return new Native("print", { call({ positional, keywords }) {
		const file = lookUp(keywords, "file");
		const write = file instanceof Native ? file.behaviour.attribute?.("write") : void 0;
		if (write === void 0) return null;
		const text = machine.attempt([], () => {
			const [separator, end] = [lookUp(keywords, "sep") ?? " ", lookUp(keywords, "end") ?? "\n"];
			return positional.map((value) => textOf(machine, value)).join(asString(separator)) + asString(end);
		});
		machine.callWith(write, text);
		return null;
	} });
}
function removePath(machine, file) {
	const target = targetOf(machine, file);
	if (machine.attempt([], () => machine.ask(() => machine.host.isFile(machine.disk.unchanged(target)) || machine.host.isFolder(target))) === false) machine.unknown("the removal of a file that is missing");
	else change(machine, target, () => "removed");
	return null;
}
function makeFolder(machine, folder) {
	const target = machine.disk.absolute(pathText(folder));
	if (machine.ask(() => machine.host.isFolder(target))) machine.unknown("making a folder that may exist");
	else change(machine, target, () => "folder");
	return null;
}
function transfer(machine, from, to, kind) {
	const given = targetOf(machine, to, [from]);
	const target = machine.attempt([], () => machine.ask(() => machine.host.isFolder(given))) === true ? path.join(given, path.basename(targetOf(machine, from))) : given;
	change(machine, target, () => contentOf(machine, machine.disk.absolute(pathText(from))) ?? "unknown");
	if (kind === "move" && targetOf(machine, from) !== target) removePath(machine, from);
	return machine.unknown("the result of copying or moving a file");
}
function osFileFunctions(machine) {
	return [
		...changers(machine, ["remove", "unlink"], ([file]) => removePath(machine, file)),
		...changers(machine, ["rename", "replace"], ([from = null, to = null]) => transfer(machine, from, to, "move")),
		...["mkdir", "makedirs"].map((name) => new Native(name, { call: (args) => makeFolder(machine, operandsOf(args)[0]) }))
	];
}
function shutilFunctions(machine) {
	return [
		...changers(machine, ["rmtree"], ([folder]) => removePath(machine, folder)),
		...changers(machine, ["move"], ([from = null, to = null]) => transfer(machine, from, to, "move")),
		...changers(machine, [
			"copy",
			"copy2",
			"copyfile"
		], ([from = null, to = null]) => transfer(machine, from, to, "copy")),
		...changers(machine, ["copytree"], ([from = null, to]) => {
			change(machine, targetOf(machine, to, [from]), () => "unknown");
			return machine.unknown("the result of copying a folder");
		})
	];
}
function changers(machine, names, call) {
	return names.map((name) => new Native(name, {
		call: (args) => call(operandsOf(args)),
		onEscape: (cause) => noteUnseenWrite(machine, cause)
	}));
}
function operandsOf({ positional, keywords }) {
	const named = new Map(entriesOf(keywords).map(({ key, value }) => [key, value]));
	return [...positional, ...[
		"path",
		"name",
		"src",
		"dst"
	].flatMap((key) => named.get(key) ?? [])];
}
// src/python/evaluator/library/files.ts
function opener(machine, family) {
	const open = family === "io" ? native("open", "file mode? buffering? encoding? errors? newline?", (file, mode, _, encoding, errors, newline) => openFile(machine, file, {
		mode,
		encoding,
		errors,
		newline
	})) : native("open", "filename mode? encoding? errors?", (file, mode, encoding = null, errors) => {
		return openFile(machine, file, {
			mode: encoding !== null && typeof mode === "string" ? mode.replace("b", "") : mode,
			encoding,
			errors,
			keepsLineEnds: encoding !== null
		});
	});
	return new Native("open", { call(args) {
		const [file = lookUp(args.keywords, "file") ?? null, mode = lookUp(args.keywords, "mode")] = args.positional;
		const encoding = args.positional[family === "io" ? 3 : 2] ?? lookUp(args.keywords, "encoding");
		return isForWriting(mode) ? openForWriting(machine, file, mode, encoding) : machine.call(open, args);
	} });
}
function isForWriting(mode) {
	return mode !== void 0 && (typeof mode !== "string" || /[wax+]/.test(mode));
}
function readFile(machine, file, { mode = "r", encoding, errors, newline = null, keepsLineEnds }) {
	const target = machine.disk.unchanged(pathText(file));
	const { host } = machine;
	if (machine.ask(() => host.isFolder(target))) unsupported("a folder that is opened as a file");
	const bytes = machine.ask(() => host.bytes(target)) ?? missing(machine, target);
	machine.control.spend(bytes.length / 100);
	const isBinary = asString(mode).includes("b");
	if (newline !== null && (isBinary || newline !== "" && newline !== "\n")) unsupported("this `newline` of `open`");
	if (isBinary) {
		machine.textsRead.set(bytes.toString(), host.nameOf(target));
		return new Bytes(bytes.toString("latin1"));
	}
	const decoded = decode(machine, bytes, encoding, errors);
	if (newline === "" && /\r(?!\n)/.test(decoded)) unsupported("lines that end in a carriage return");
	const text = keepsLineEnds || newline !== null ? decoded : decoded.replace(/\r\n?/g, "\n");
	machine.textsRead.set(text, host.nameOf(target));
	return text;
}
function missing(machine, target) {
	const creator = machine.disk.possibleCreator;
	if (creator) throw new Unknowable(creator);
	return machine.fail("FileNotFoundError", `the missing file \`${machine.host.nameOf(target)}\``);
}
function openFile(machine, file, options) {
	const content = readFile(machine, file, options);
	const text = content instanceof Bytes ? content.latin1 : content;
	const wrap = (part) => content instanceof Bytes ? new Bytes(part) : part;
	let position = 0;
	function* readLines() {
		while (position < text.length) {
			const start = position;
			position = text.indexOf("\n", start) + 1 || text.length;
			yield wrap(text.slice(start, position));
		}
	}
	const lines = machine.stream(readLines(), []);
	const read = (size) => {
		forChange(machine, lines);
		const count = size === null ? -1 : asInteger(size);
		if (count >= 0 && options.keepsLineEnds) unsupported("a partial read through `codecs`");
		const rest = text.slice(position);
		const part = count < 0 ? rest : [...rest.slice(0, 2 * count)].slice(0, count).join("");
		position += part.length;
		return wrap(part);
	};
	const method = (name, call) => () => native(name, "", call, [lines]);
	return new Native("file", {
		isContext: true,
		holds: [lines],
		iterate: () => iterate(machine, lines),
		attribute: attributeFrom({
			read: () => native("read", "size?", read, [lines]),
			readline: method("readline", () => nextOf(machine, lines) ?? wrap("")),
			readlines: method("readlines", () => machine.list(listOf(machine, lines))),
			close: method("close", () => null),
			name: () => file
		})
	});
}
// src/python/evaluator/library/glob.ts
function globMatches(machine, pattern, seesHidden) {
	if (/[?[]|\*[^/]*\*/.test(pattern)) unsupported("this pattern of file names");
	const { root } = path.parse(pattern);
	let found = [root];
	for (const segment of pattern.slice(root.length).split("/")) {
		const within = (folder, name) => folder === root ? root + name : `${folder}/${name}`;
		found = found.flatMap((folder) => namesMatching(machine, folder, segment, seesHidden).map((name) => within(folder, name)));
	}
	const matches = found.filter((each) => exists(machine, each, "any"));
	return matches.length > 1 ? unsupported("the order of files in a folder") : matches;
}
function namesMatching(machine, folder, segment, seesHidden) {
	const [start = "", end] = segment.split("*");
	if (end === void 0) return [segment];
	const absolute = machine.disk.unchanged(folder || ".");
	const creator = machine.disk.possibleCreator;
	if (creator) unsupported(`the files after ${creator.what}`);
	const names = machine.ask(() => machine.host.list(absolute));
	machine.control.spend(names.length);
	return names.filter((name) => name.startsWith(start) && name.slice(start.length).endsWith(end) && (seesHidden || start.startsWith(".") || !name.startsWith(".")));
}
function globFunction(machine) {
	return native("glob", "pathname", (pattern) => machine.list(globMatches(machine, pathText(pattern), false)));
}
// src/python/evaluator/library/pathlib.ts
const MAX_PATH = 4096;
function pathClass(machine) {
	return new Native("Path", {
		...variadic("Path", (parts) => joinPaths(machine, parts)).behaviour,
		attribute: attributeFrom({ cwd: () => native("cwd", "", () => joinPaths(machine, [machine.disk.absolute(".")])) })
	});
}
function joinPaths(machine, parts) {
	const joined = joinText(parts);
	if (joined.length > MAX_PATH) unsupported("a very long path");
	const { root } = path.parse(joined);
	const names = joined.slice(root.length).replaceAll("/", path.sep).split(path.sep).filter((name) => name !== "" && name !== ".");
	const text = root + names.join(path.sep) || ".";
	return new Native("Path", {
		text,
		attribute: attributeFrom(pathMembers(machine, text, names.map((_, index) => root + names.slice(0, -1 - index).join(path.sep))))
	});
}
function pathMembers(machine, text, parents) {
	const at = (...parts) => joinPaths(machine, parts);
	const method = (name, parameters, call) => ({ [name]: () => native(name, parameters, call) });
	const parent = parents[0] ?? text;
	const open = native("open", "mode? buffering? encoding? errors? newline?", (mode, _, encoding, errors, newline) => openFile(machine, text, {
		mode: mode ?? "r",
		encoding,
		errors,
		newline
	}));
	return {
		parent: () => at(parent),
		parents: () => new Tuple(parents.map((each) => at(each))),
		name: () => text === "." ? "" : splitText(text)[1],
		stem: () => path.parse(text).name,
		suffix: () => path.extname(text),
		joinpath: () => variadic("joinpath", (parts) => at(text, ...parts)),
		open: () => new Native("open", { call(args) {
			const mode = args.positional[0] ?? lookUp(args.keywords, "mode");
			if (!isForWriting(mode)) return machine.call(open, args);
			return openForWriting(machine, text, mode, args.positional[2] ?? lookUp(args.keywords, "encoding"));
		} }),
		...method("with_name", "name", (name) => at(parent, asString(name))),
		...method("with_suffix", "suffix", (suffix) => at(parent, path.parse(text).name + asString(suffix))),
		...method("relative_to", "other", (other) => {
			const [whole, start] = [`${text}${path.sep}`, `${pathText(at(other))}${path.sep}`];
			return whole.startsWith(start) ? at(whole.slice(start.length)) : unsupported("this use of `relative_to`");
		}),
		...method("resolve", "strict?", () => at(realPath(machine, text))),
		...method("absolute", "", () => at(machine.disk.absolute("."), text)),
		...method("as_posix", "", () => text.replaceAll(path.sep, "/")),
		...method("glob", "pattern", (pattern) => {
			const matches = globMatches(machine, `${text}/${asString(pattern)}`, true);
			return machine.stream(matches.map((match) => at(match)), []);
		}),
		...method("exists", "", () => exists(machine, text, "any")),
		...method("is_file", "", () => exists(machine, text, "file")),
		...method("is_dir", "", () => exists(machine, text, "folder")),
		...method("read_text", "encoding? errors?", (encoding, errors) => readFile(machine, text, {
			encoding,
			errors
		})),
		...method("read_bytes", "", () => readFile(machine, text, { mode: "rb" })),
		...method("write_text", "data encoding? errors? newline?", (data, encoding) => writeFile(machine, text, data, encoding)),
		...method("write_bytes", "data", (data) => writeFile(machine, text, data)),
		...method("touch", "mode? exist_ok?", () => openForWriting(machine, text, "a") && null),
		...method("unlink", "missing_ok?", () => removePath(machine, text)),
		...method("mkdir", "mode? parents? exist_ok?", () => makeFolder(machine, text)),
		...method("rename", "target", (target) => transfer(machine, text, target, "move")),
		...method("replace", "target", (target) => transfer(machine, text, target, "move")),
		...method("symlink_to", "target target_is_directory?", (target) => transfer(machine, at(parent, target), text, "copy"))
	};
}
// src/python/evaluator/operators.ts
const ARITHMETIC = [
	"+",
	"-",
	"*",
	"/",
	"//",
	"%",
	"**"
];
const MAX_SHIFT = 256n;
const shift = (count) => count < 0n || count > MAX_SHIFT ? unsupported("a shift this far") : count;
const BITWISE = {
	"|": (left, right) => left | right,
	"&": (left, right) => left & right,
	"^": (left, right) => left ^ right,
	"<<": (left, right) => left >> MAX_SHIFT > 0n || left < 0n ? unsupported("a shift of this number") : left << shift(right),
	">>": (left, right) => left >> shift(right)
};
const REFLECTED = {
	"<": ">",
	"<=": ">=",
	">": "<",
	">=": "<="
};
function applyUnary(machine, operator, operand) {
	if (operator === "not") return machine.attempt([], () => !isTruthy(operand));
	if (operator === "+" || operator === "-") return compute(machine, [operand], (value) => unary(operator, value));
	return unsupported(`the operator \`${operator}\``);
}
function applyBinary(machine, written, left, right) {
	const own = ownResult(written, left, right);
	if (own !== void 0) return own;
	const [first, second] = [underlying(left), written === "%" ? right : underlying(right)];
	if (first !== left || second !== right) return applyBinary(machine, written, first, second);
	if (typeof left === "bigint" && typeof right === "bigint" && Object.hasOwn(BITWISE, written)) return BITWISE[written]?.(left, right) ?? null;
	if (written === "|" && left instanceof Dict && right instanceof Dict) {
		const merged = machine.dict();
		for (const source of [left, right]) mergeEntries(machine, merged, source);
		return merged;
	}
	if (written === "/" && (left instanceof Native || right instanceof Native)) return joinPaths(machine, [left, right]);
	const operator = ARITHMETIC.find((each) => each === written) ?? unsupported(`the operator \`${written}\``, left, right);
	if (operator === "+" && left instanceof Bytes && right instanceof Bytes) return asBytes(machine, applyBinary(machine, "+", left.latin1, right.latin1));
	if (operator === "%" && typeof left === "string" && right instanceof Dict && !/%(?!\()/.test(left.replaceAll("%%", ""))) {
		const named = [...left.matchAll(/(?<=%\()[^()]*/g)].flatMap(([key]) => {
			const value = lookUp(right, key);
			return value === void 0 ? [] : [[key, value]];
		});
		return compute(machine, [left, machine.dict(named)], (a, b) => binary(operator, a, b));
	}
	if (left instanceof List || left instanceof Tuple) return combineSequences(machine, operator, left, right);
	if (!isConstant(left) || operator !== "%" && !isConstant(right)) unsupported(`\`${operator}\` on these values`, left, right);
	return compute(machine, [left, right], (a, b) => binary(operator, a, b));
}
function ownResult(operator, left, right) {
	checkPriority(left, right);
	const result = behaviourOf(left)?.binary?.(operator, right, "left");
	if (result !== void 0 || !behaviourOf(right)?.binary || operator === "%" && typeof underlying(left) === "string") return result;
	if (left instanceof Instance && right instanceof Instance && (left.type === right.type || left.underlying !== void 0)) return void 0;
	return behaviourOf(right)?.binary?.(operator, known(left), "right");
}
function checkPriority(left, right) {
	if (left instanceof Instance && right instanceof Instance && right.type.mro.includes(left.type, 1)) unsupported("an operation between a class and its subclass");
}
function combineSequences(machine, operator, left, right) {
	const rebuild = (items) => left instanceof List ? machine.list(items) : new Tuple(items);
	if (operator === "*") {
		const times = Math.max(asInteger(right), 0);
		machine.control.spend(times * (1 + known(left).items.length));
		return rebuild(Array.from({ length: times }, () => left.items).flat());
	}
	const isAlike = left instanceof List ? right instanceof List : right instanceof Tuple;
	if (operator !== "+" || !isAlike) unsupported(`\`${operator}\` on these values`, right);
	return rebuild([...listOf(machine, left), ...listOf(machine, right)]);
}
function applyInPlace(machine, operator, target, operand) {
	const own = behaviourOf(target)?.binary?.(operator, operand, "in place");
	if (own !== void 0) return own;
	if (target instanceof Dict) {
		mergeEntries(machine, target, operator === "|" && operand instanceof Dict ? operand : unsupported(`\`${operator}=\` on a dict`, operand));
		return target;
	}
	if (!(target instanceof List)) return applyBinary(machine, operator, target, operand);
	if (operator !== "+") unsupported(`\`${operator}=\` on a list`);
	const added = listOf(machine, operand);
	forChange(machine, target).items = target.items.concat(added);
	return target;
}
function compare(machine, operator, left, right) {
	return machine.attempt([], () => {
		if (operator === "is" || operator === "is not") return isSame(left, right) === (operator === "is");
		if (operator === "in" || operator === "not in") return contains(machine, right, left) === (operator === "in");
		return holds(machine, operator, left, right);
	});
}
function isSame(left, right) {
	if (!hasIdentity(left) && !hasIdentity(right)) unsupported("`is` between these values", left, right);
	return known(left) === known(right);
}
function hasIdentity(value) {
	if (value === null || typeof value === "boolean" || value instanceof Instance || value instanceof Class) return true;
	return value instanceof Native && (value.behaviour.hasIdentity ?? value.behaviour.hasInstance !== void 0);
}
function contains(machine, container, item) {
	if (container instanceof Dict) {
		const found = lookUp(container, item);
		if (found instanceof Unknown) known(found);
		return found !== void 0;
	}
	if (container instanceof Native && container.behaviour.contains) return container.behaviour.contains(item);
	if (typeof container === "string") return compute(machine, [underlying(item), container], (a, b) => compare$1("in", a, b)) === true;
	if (container instanceof Bytes && item instanceof Bytes) return container.latin1.includes(item.latin1);
	if (underlying(container) !== container && !behaviourOf(container)?.iterator) return contains(machine, underlying(container), item);
	if (!(container instanceof List || container instanceof Tuple)) machine.escape([container], machine.control.cause("`in`"));
	for (const candidate of iterate(machine, container)) if (isEqual(machine, candidate, item)) return true;
	return false;
}
function isEqual(machine, left, right) {
	return left === right && left instanceof Instance || machine.control.nested(() => holds(machine, "==", left, right));
}
function compareObjects(machine, operator, left, right) {
	checkPriority(left, right);
	const own = behaviourOf(left)?.compare?.(operator, right);
	if (own !== void 0) return own;
	const reflected = behaviourOf(right)?.compare?.(REFLECTED[operator] ?? operator, known(left));
	if (reflected !== void 0 && underlying(left) !== left && underlying(right) !== right) unsupported(`\`${operator}\` between these classes`);
	if (reflected !== void 0) return reflected;
	const [first, second] = [underlying(known(left)), underlying(known(right))];
	if (first !== left || second !== right) return holds(machine, operator, first, second);
	const isModelled = (value) => !(value instanceof Native) || value.behaviour.compare !== void 0 || hasIdentity(value);
	if (operator !== "==" && operator !== "!=" || !isModelled(left) || !isModelled(right)) unsupported(`\`${operator}\` on these values`);
	for (const side of [left, right]) if (side instanceof Class && side.foreign) throw new Unknowable(side.foreign);
	return left === right === (operator === "==");
}
function holds(machine, operator, left, right) {
	if (behaviourOf(left) || behaviourOf(right)) return compareObjects(machine, operator, left, right);
	if (left instanceof AtLeast && typeof right === "bigint" && right < left.lowest) return compare$1(operator, left.lowest, right);
	if (right instanceof AtLeast && typeof left === "bigint" && left < right.lowest) return compare$1(operator, left, right.lowest);
	if (left instanceof Bytes && right instanceof Bytes) return compare$1(operator, left.latin1, right.latin1);
	if (left instanceof Tuple && right instanceof Tuple) {
		const shared = Math.min(left.items.length, right.items.length);
		for (let index = 0; index < shared; index++) {
			const [a = null, b = null] = [left.items[index], right.items[index]];
			if (a instanceof AtLeast && a.lowest === b && index === right.items.length - 1 && (operator === ">=" || operator === "<")) return operator === ">=";
			if (isEqual(machine, a, b)) continue;
			return operator === "!=" || operator !== "==" && machine.control.nested(() => holds(machine, operator, a, b));
		}
		return compare$1(operator, left.items.length, right.items.length);
	}
	return compute(machine, [left, right], (a, b) => compare$1(operator, a, b)) === true;
}
// src/python/evaluator/sets.ts
var Unordered = class Unordered extends Native {
	#members;
	constructor(machine, items, kind = "set") {
		const members = machine.dict(items.map((item) => [item, true]));
		const add = (item) => {
			setEntry(machine, members, item, true);
			return null;
		};
		const has = (item) => known(lookUp(members, item) ?? false) === true;
		const sharedWith = (other) => (other instanceof Unordered ? other.items : listOf(machine, other)).filter(has);
		const query = (name, call) => () => native(name, "other", call, [members]);
		super(`${kind} object`, {
			holds: [members, ...items],
			contains: has,
			length: () => entriesOf(members).length,
			iterate: () => this.items.length > 1 ? unsupported("a set, whose order varies") : this.items,
			attribute: attributeFrom({
				intersection: query("intersection", (other) => new Unordered(machine, sharedWith(other), kind)),
				isdisjoint: query("isdisjoint", (other) => sharedWith(other).length === 0),
				...kind === "set" && { add: () => native("add", "item", add, [members]) }
			})
		});
		this.#members = members;
	}
	get items() {
		return entriesOf(this.#members).map(({ key }) => key);
	}
};
// src/python/evaluator/containers.ts
function methodOfSequence(machine, sequence, name) {
	const method = (parameters, call) => native(name, parameters, call, [sequence]);
	const matches = (wanted) => listOf(machine, sequence).map((item) => isEqual(machine, item, wanted));
	const indexOf = (wanted) => {
		const index = matches(wanted).indexOf(true);
		return index < 0 ? machine.fail("ValueError", "a search for an item that is missing") : index;
	};
	if (name === "index") return method("value", (wanted) => BigInt(indexOf(wanted)));
	if (name === "count") return method("value", (wanted) => BigInt(matches(wanted).filter(Boolean).length));
	if (!(sequence instanceof List)) return void 0;
	const replace = (start, count, items) => {
		const old = forChange(machine, sequence).items;
		machine.control.spend(old.length / 100);
		sequence.items = [
			...old.slice(0, start),
			...items,
			...old.slice(start).slice(count)
		];
		return null;
	};
	switch (name) {
		case "copy": return method("", () => machine.list(known(sequence).items));
		case "append": return method("item", (item) => replace(1e400, 0, [item]));
		case "extend": return method("items", (items) => replace(1e400, 0, listOf(machine, items)));
		case "insert": return method("index item", (index, item = null) => replace(asInteger(index), 0, [item]));
		case "reverse": return method("", () => replace(0, 1e400, sequence.items.toReversed()));
		case "sort": return method("key? reverse?", (key, reverse) => replace(0, 1e400, sortedItems(machine, sequence, key, reverse)));
		case "remove": return method("value", (wanted) => replace(indexOf(wanted), 1, []));
		case "pop": return method("index?", (given) => {
			const index = given === null ? -1 : asInteger(given);
			const item = known(sequence).items.at(index);
			if (item === void 0) machine.fail("IndexError", "an index that is out of range");
			replace(index, 1, []);
			return item;
		});
		default: return;
	}
}
function methodOfDict(machine, dict, name) {
	const method = (parameters, call) => native(name, parameters, call, [dict]);
	const view = (part) => method("", () => new Native(name, {
		holds: [dict],
		*iterate() {
			for (const index of entriesOf(dict).keys()) yield part(entriesOf(dict)[index] ?? unsupported("a dict that shrinks"));
		},
		contains: (item) => entriesOf(dict).some((entry) => isEqual(machine, part(entry), item))
	}));
	const read = (key, fallback) => {
		const found = lookUp(dict, key);
		if (found instanceof Unknown) machine.escape([fallback], found.cause);
		return found;
	};
	switch (name) {
		case "get": return method("key default?", (key, fallback = null) => orElse(read(key, fallback), () => fallback));
		case "setdefault": return method("key default?", (key, fallback = null) => orElse(read(key, fallback), () => {
			setEntry(machine, dict, key, fallback);
			return fallback;
		}));
		case "pop": return method("key default?", (key, fallback) => {
			const found = read(key, fallback ?? null);
			deleteEntry(machine, dict, key);
			return orElse(found, () => orElse(fallback, () => machine.fail("KeyError", `the missing key \`${String(key)}\``)));
		});
		case "update": return new Native(name, {
			holds: [dict],
			call: (args) => updateDict(machine, dict, args) && null
		});
		case "copy": return method("", () => updateDict(machine, machine.dict(), {
			positional: [],
			keywords: dict
		}));
		case "keys": return view((entry) => entry.key);
		case "values": return view((entry) => entry.value);
		case "items": return view((entry) => new Tuple([entry.key, entry.value]));
		default: return;
	}
}
function sortedItems(machine, source, key = null, reverse = false) {
	const sign = isTruthy(reverse) ? -1 : 1;
	const order = (a, b) => holds(machine, "<", a, b) ? -1 : Number(holds(machine, "<", b, a));
	return (source instanceof Unordered && key === null ? source.items : listOf(machine, source)).map((item) => ({
		item,
		rank: key === null ? item : machine.callWith(key, item)
	})).sort((a, b) => sign * order(a.rank, b.rank)).map(({ item }) => item);
}
function orElse(value, fallback) {
	return value === void 0 ? fallback() : value;
}
function updateDict(machine, dict, { positional: [source, extra], keywords }) {
	if (extra !== void 0) unsupported("`dict` with these arguments");
	if (source instanceof Dict) mergeEntries(machine, dict, source);
	else if (source instanceof Native && source.behaviour.item && underlying(source) === source) {
		const keys = source.behaviour.attribute?.("keys") ?? unsupported("`dict` of this value");
		for (const key of listOf(machine, machine.callWith(keys))) setEntry(machine, dict, key, source.behaviour.item(key));
	} else if (source !== void 0) for (const pair of listOf(machine, source)) setEntry(machine, dict, ...pairOf(machine, pair));
	mergeEntries(machine, dict, keywords);
	return dict;
}
// src/python/evaluator/members.ts
const LABELS = [
	"__name__",
	"__qualname__",
	"__module__",
	"__doc__",
	"__code__"
];
function attributeOf(machine, owner, name) {
	const { control } = machine;
	if (REACH_ANY_MODULE.includes(name)) reachAnyModule(machine, control.cause(`\`${name}\``));
	if (owner instanceof Unknown) {
		if (name === "write_text" || name === "write_bytes") noteUnseenWrite(machine, control.cause("a file that the build writes"), [owner]);
		return machine.unknown(owner.cause, owner.name === void 0 || owner.args ? void 0 : `${owner.name}.${name}`);
	}
	if (owner instanceof Module) return memberOfModule(machine, owner, name);
	const member = memberOf$1(machine, owner, name);
	if (member !== void 0) return member;
	if (control.isInTry && (owner === null ? !name.startsWith("__") : isFullyKnown(owner, name))) machine.fail("AttributeError", `the missing attribute \`${name}\``);
	return unsupported(`the attribute \`${name}\`, which is not modelled`, owner);
}
function memberOf$1(machine, owner, name) {
	if (typeof owner === "string") return methodOfString(machine, owner, name);
	if (owner instanceof Bytes) return methodOfBytes(machine, owner, name);
	if (owner instanceof Tuple && owner.fields?.includes(name)) return owner.items[owner.fields.indexOf(name)];
	if (owner instanceof Tuple || owner instanceof List) return methodOfSequence(machine, owner, name);
	if (owner instanceof Closure && LABELS.includes(name)) return new Unknown(machine.control.cause(`a function's \`${name}\``));
	if (owner instanceof Dict) return methodOfDict(machine, owner, name);
	const member = behaviourOf(owner)?.attribute?.(name);
	return member === void 0 && underlying(owner) !== owner ? memberOf$1(machine, underlying(owner), name) : member;
}
function memberOfModule(machine, module, name) {
	if (name === "__dict__" && module.kind === "project") return module.variables;
	const member = lookUp(module.variables, name);
	if (member instanceof Present && module.kind === "library") return new Present(machine.control.cause(member.cause.what), member.name);
	if (member !== void 0) return member;
	const dotted = `${module.name}.${name}`;
	if (module.kind === "library") return machine.unknown(`\`${dotted}\`, which only Python can tell`, dotted);
	const [wants] = machine.skipped;
	const cause = {
		...machine.control.cause(`\`${dotted}\`, which is not defined`),
		...wants ? { wants } : {}
	};
	machine.escape([lookUp(module.variables, "__getattr__") ?? null], cause);
	return machine.unknown(cause);
}
function setAttribute(machine, owner, name, value) {
	if (owner instanceof Module && name !== "__class__") {
		if (owner.kind === "library") machine.escape([lookUp(owner.variables, name) ?? null], machine.control.cause(`a new \`${owner.name}.${name}\``));
		setEntry(machine, owner.variables, name, value);
		return;
	}
	if (owner instanceof Unknown && /^(?:setuptools|distutils)\b/.test(owner.name ?? "") && /version|tag/i.test(name)) machine.setupCalls.push({
		args: void 0,
		isPatch: true,
		cause: machine.control.cause(`a change to \`${owner.name}\``)
	});
	const behaviour = behaviourOf(owner);
	if (behaviour?.setAttribute) behaviour.setAttribute(name, value);
	else if (owner instanceof Closure && ![
		"__code__",
		"__defaults__",
		"__kwdefaults__"
	].includes(name)) machine.escape([value], machine.control.cause(`a function's \`${name}\``));
	else unsupported(`an assignment to the attribute \`${name}\``, owner);
}
function itemOf(machine, owner, index) {
	if (owner instanceof Dict) {
		const found = lookUp(owner, index);
		return found === void 0 ? machine.fail("KeyError", `the missing key \`${String(index)}\``) : found;
	}
	if (owner instanceof List || owner instanceof Tuple) return owner.items[positionIn(machine, owner, index)] ?? null;
	const item = behaviourOf(owner)?.item;
	if (item) return item(index);
	if (underlying(owner) !== owner) return itemOf(machine, underlying(owner), index);
	return typeof owner === "string" ? compute(machine, [owner, index], getItem) : unsupported("an item of this value", owner);
}
function positionIn(machine, sequence, index) {
	const { length } = known(sequence).items;
	const position = asInteger(index);
	if (position >= length || position < -length) machine.fail("IndexError", "an index that is out of range");
	return position < 0 ? position + length : position;
}
function sliceOf(machine, owner, [start = null, stop = null, step = null]) {
	if (underlying(owner) !== owner && !behaviourOf(owner)?.item) return sliceOf(machine, underlying(owner), [
		start,
		stop,
		step
	]);
	if (typeof owner === "string") return compute(machine, [
		owner,
		start,
		stop,
		step
	], getSlice);
	if (owner instanceof Bytes) return new Bytes(asString(sliceOf(machine, owner.latin1, [
		start,
		stop,
		step
	])));
	if (!(owner instanceof List || owner instanceof Tuple)) return unsupported("a slice of this value", owner);
	const items = compute(machine, [
		machine.list(known(owner).items.map((_, position) => BigInt(position))),
		start,
		stop,
		step
	], getSlice).items.map((position) => owner.items[asInteger(position)] ?? null);
	return owner instanceof List ? machine.list(items) : new Tuple(items);
}
function setItem(machine, owner, index, value) {
	if (owner instanceof Dict) setEntry(machine, owner, index, value);
	else if (owner instanceof List) forChange(machine, owner).items[positionIn(machine, owner, index)] = value;
	else if (owner instanceof Native && owner.behaviour.setItem) owner.behaviour.setItem(index, value);
	else unsupported("an assignment to an item of this value", owner);
}
// src/python/evaluator/library/model.ts
function byName(functions) {
	return Object.fromEntries(functions.map((each) => [each.name, each]));
}
function memberOf(machine, module, name) {
	return attributeOf(machine, machine.library(module) ?? null, name);
}
function present(machine, module, names) {
	const member = (dotted) => new Present(machine.control.cause(`\`${dotted}\`, which only Python can tell`), dotted);
	return Object.fromEntries(names.map((name) => [name, member(`${module}.${name}`)]));
}
export { ALREADY_LOADED, AtLeast, Budget, Bytes, Class, Closure, Code, Control, Dict, Generated, Instance, Jump, LISTED_IN_FULL, List, MAY_BE_MISSING, Module, NOT_IMPLEMENTED, Native, PYTHON_2_MODULES, Present, SETS_VARIABLE, STANDARD_MODULES, Stream, Tuple, Unknowable, Unknown, Unordered, applyBinary, applyInPlace, applyUnary, asBytes, asInteger, asString, asText, assumeHarmless, attributeFrom, attributeOf, attributeOfClass, attributeOfInstance, behaviourOf, bind, bound, byName, callValue, changeFolder, classMember, codeBehind, compare, compute, decode, definedMember, deleteEntry, describe, entriesOf, environOf, escapeValues, exists, forChange, formatField, globFunction, hashOf, holds, innerScope, instance, isChangeable, isConstant, isSubclass, isTruthy, itemOf, iterate, joinPaths, known, listOf, lookUp, maybeSetEntry, memberOf, mentionsIn, mergeEntries, method, methodOfString, moduleScope, native, nextOf, openFile, opener, orElse, osFileFunctions, osPathFunctions, pairOf, pathClass, pathText, plainData, present, printFunction, reachAnyModule, readFile, reprOf, runAround, setAttribute, setEntry, setItem, setOnInstance, setUnknownEntries, shutilFunctions, sliceOf, snapshotArguments, sortedItems, speaksOfVersion, textOf, textsOf, toPython, underlying, unsupported, updateDict, valueOfName, variablesFor, variadic };
