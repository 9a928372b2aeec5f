import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { statSync } = requireBuiltIn("node:fs");
import { ConfigurationError, LimitError, NeedsPythonError, PyverError, TomlError, baseVersion, characterCount, compareVersions, decodeText, formatVersion, isPrerelease, parse as parse$1, publicVersion, quote, splice, tryParseVersion, unlessFailed, withOrigin } from "./core.js";
import { range, repr, toFloat, toInt } from "./tag-tools.js";
import { Node } from "./release.js";
import { compileRegex, escapeRegex } from "./patterns.js";
import { occurrences, splitStatements } from "./setuptools-literal.js";
import { decodeFailure, parseIni, sourceCode, sourceEncoding } from "./setuptools-config.js";
import { declarations, isLiteral, lowerExpression, ownNodes, parseChunk, syntaxTree } from "./parse.js";
import { ALREADY_LOADED, AtLeast, Budget, Bytes, Class, Closure, Code, Control, Dict, Generated, Instance, Jump, LISTED_IN_FULL, List, MAY_BE_MISSING, Module, NOT_IMPLEMENTED, Native, PYTHON_2_MODULES, Present, SETS_VARIABLE, STANDARD_MODULES, Stream, Tuple, Unknowable, Unknown, Unordered, applyBinary, applyInPlace, applyUnary, asBytes, asInteger, asString, asText, attributeFrom, attributeOf, attributeOfClass, attributeOfInstance, behaviourOf, bind, bound, byName, callValue, changeFolder, classMember, compare, compute, decode, definedMember, deleteEntry, describe, entriesOf, environOf, escapeValues, exists, forChange, formatField, globFunction, hashOf, holds, innerScope, instance, isChangeable, isConstant, isSubclass, isTruthy, itemOf, iterate, joinPaths, known, listOf, lookUp, maybeSetEntry, memberOf, mentionsIn, mergeEntries, method, methodOfString, moduleScope, native, nextOf, openFile, opener, orElse, osFileFunctions, osPathFunctions, pairOf, pathClass, pathText, present, printFunction, reachAnyModule, readFile, reprOf, runAround, setAttribute, setEntry, setItem, setOnInstance, setUnknownEntries, shutilFunctions, sliceOf, snapshotArguments, sortedItems, textOf, textsOf, underlying, unsupported, updateDict, valueOfName, variablesFor, variadic } from "./model.js";
import { compare as compare$1 } from "./comparison.js";
import path, { basename, dirname, join } from "node:path";
// src/python/evaluator/instances.ts
const COMPARISONS = {
	"==": "__eq__",
	"!=": "__ne__",
	"<": "__lt__",
	"<=": "__le__",
	">": "__gt__",
	">=": "__ge__"
};
const ARITHMETIC = {
	"+": "add",
	"-": "sub",
	"*": "mul",
	"/": "truediv",
	"//": "floordiv",
	"%": "mod",
	"**": "pow",
	"|": "or",
	"&": "and"
};
function newInstance(machine, type, underlying) {
	return new Instance(type, machine.dict(), underlying, (self) => new SpecialMethods(machine, self));
}
var SpecialMethods = class {
	#machine;
	#self;
	constructor(machine, self) {
		this.#machine = machine;
		this.#self = self;
	}
	#method(name) {
		const member = classMember(this.#self.type, name);
		return member === void 0 ? void 0 : describe(this.#machine, member, this.#self, this.#self.type);
	}
	#caller(name, convert) {
		if (classMember(this.#self.type, name) === void 0) return void 0;
		return (...values) => convert(this.#machine.callWith(this.#method(name) ?? null, ...values));
	}
	get holds() {
		return [
			this.#self.variables,
			this.#self.type,
			this.#self.underlying ?? null
		];
	}
	attribute(name) {
		const fallback = definedMember(this.#self.type, "__getattr__");
		const found = attributeOfInstance(this.#machine, this.#self, name);
		if (found !== void 0 || fallback === void 0) return found;
		return this.#self.underlying !== void 0 || /^__.*__$/.test(name) ? void 0 : this.#machine.callWith(this.#method("__getattr__") ?? null, name);
	}
	setAttribute(name, value) {
		if (definedMember(this.#self.type, "__setattr__") === void 0) setOnInstance(this.#machine, this.#self, name, value);
		else this.#machine.callWith(this.#method("__setattr__") ?? null, name, value);
	}
	get call() {
		if (classMember(this.#self.type, "__call__") === void 0) return void 0;
		return (args) => this.#machine.call(this.#method("__call__") ?? null, args);
	}
	get get() {
		const call = this.#caller("__get__", same);
		return call && ((self, type) => call(self ?? null, type));
	}
	get set() {
		return this.#caller("__set__", same);
	}
	get item() {
		return this.#caller("__getitem__", same);
	}
	get setItem() {
		return this.#caller("__setitem__", same);
	}
	get contains() {
		return this.#caller("__contains__", isTruthy);
	}
	get iterator() {
		return this.#caller("__iter__", same);
	}
	get length() {
		return this.#caller("__len__", asInteger);
	}
	get str() {
		const isText = typeof this.#self.underlying === "string";
		return this.#caller("__str__", asString) ?? (isText ? void 0 : this.repr);
	}
	get repr() {
		return this.#caller("__repr__", asString);
	}
	get format() {
		return this.#caller("__format__", asString);
	}
	truth() {
		const test = this.#caller("__bool__", isTruthy) ?? this.#caller("__len__", isTruthy);
		return test ? test() : isTruthy(this.#self.underlying ?? true);
	}
	hash() {
		const { type, underlying, variables } = this.#self;
		if (["__eq__", "__hash__"].some((name) => classMember(type, name) !== void 0)) unsupported(`an object of \`${type.name}\` as a key`);
		return underlying === void 0 ? `o${variables.born}` : hashOf(underlying);
	}
	compare(operator, other) {
		const own = this.#caller(COMPARISONS[operator] ?? "", same);
		const opposite = operator === "!=" && !own && this.#self.underlying === void 0;
		const result = (opposite ? this.#caller("__eq__", same) : own)?.(other);
		if (result === void 0 || result === NOT_IMPLEMENTED) return void 0;
		return typeof result === "boolean" ? result !== opposite : unsupported("a comparison's own result", result);
	}
	binary(operator, other, side) {
		const name = ARITHMETIC[operator] ?? unsupported(`the operator \`${operator}\``);
		const result = this.#caller(`__${{
			left: "",
			right: "r",
			"in place": "i"
		}[side]}${name}__`, same)?.(other);
		return result === NOT_IMPLEMENTED ? void 0 : result;
	}
	get enter() {
		const exit = classMember(this.#self.type, "__exit__");
		const enter = this.#caller("__enter__", same);
		if (!enter || !(exit instanceof Closure) || /\breturn\b(?![ \t]*(?:False|None)?[ \t]*$)/m.test(exit.definition.code)) return void 0;
		const { control } = this.#machine;
		const leave = (isRaising) => {
			const detail = isRaising || control.isInTry && control.doubtAbout() !== void 0 ? new Unknown(control.cause("an exception")) : null;
			this.#machine.callWith(this.#method("__exit__") ?? null, detail, detail, detail);
		};
		return (body) => {
			const entered = enter();
			try {
				body(entered);
			} catch (jump) {
				if (jump instanceof Jump) leave(jump.kind === "raise");
				throw jump;
			}
			leave(false);
		};
	}
};
function same(value) {
	return value;
}
// src/python/evaluator/library/type-system.ts
const TYPE_TESTS = {
	str: (value) => typeof value === "string",
	bool: (value) => typeof value === "boolean",
	int: (value) => typeof value === "bigint" || typeof value === "boolean",
	float: (value) => typeof value === "number",
	bytes: (value) => value instanceof Bytes,
	tuple: (value) => value instanceof Tuple,
	list: (value) => value instanceof List,
	dict: (value) => value instanceof Dict
};
const EXTENSIBLE = [
	"str",
	"int",
	"tuple"
];
function asBuiltInClass(machine, convert) {
	const { name, behaviour } = convert;
	const test = Object.hasOwn(TYPE_TESTS, name) ? TYPE_TESTS[name] : void 0;
	if (!test) return convert;
	const create = new Native("__new__", { call: ({ positional: [type, ...positional], keywords }) => type instanceof Class ? newInstance(machine, type, known(machine.call(convert, {
		positional,
		keywords
	}))) : unsupported(`this use of \`${name}.__new__\``, type) });
	const inherited = attributeFrom({ __new__: () => create });
	return new Native(name, {
		...behaviour,
		attribute: (member) => member === "__name__" ? name : inherited(member) ?? behaviour.attribute?.(member),
		inherited: EXTENSIBLE.includes(name) ? inherited : void 0,
		hasInstance(value) {
			if (value instanceof Instance) return value.underlying !== void 0 && test(value.underlying);
			return test(value);
		}
	});
}
function typeFunctions(machine) {
	const ofObject = objectMembers(machine);
	return [
		new Native("object", {
			call: (args) => machine.call(native("object", "", () => uniqueObject(machine)), args),
			attribute: ofObject,
			hasInstance: () => true
		}),
		new Native("super", { call: ({ positional, scope }) => superOf(machine, positional, scope, ofObject) }),
		native("type", "object", (value) => typeOf(machine, value)),
		native("isinstance", "object type", (value, type = null) => machine.attempt([], () => isInstance(known(value), type))),
		native("issubclass", "cls base", (type, base) => type instanceof Class && base instanceof Class ? isSubclass(type, base) : unsupported("`issubclass`", type, base)),
		native("callable", "object", (value) => machine.attempt([], () => isCallable(known(value))))
	];
}
function uniqueObject(machine) {
	const id = machine.control.tick();
	return new Native("plain object", {
		hasIdentity: true,
		hash: () => `o${id}`
	});
}
function objectMembers(machine) {
	return attributeFrom({
		__new__: () => native("__new__", "cls", (type) => type instanceof Class ? newInstance(machine, type) : unsupported("`__new__`", type)),
		__init__: () => method("__init__", () => null),
		__init_subclass__: () => variadic("__init_subclass__", () => null),
		__setattr__: () => method("__setattr__", (self, { positional: [name, value = null] }) => {
			setOnInstance(machine, self, asString(name), value);
			return null;
		})
	});
}
function superOf(machine, given, scope, ofObject) {
	const implicit = () => scope?.firstParameter === void 0 ? unsupported("this use of `super`") : ["__class__", scope.firstParameter].map((name) => valueOfName(machine, scope, name));
	const holds = given.length > 0 ? given : implicit();
	const [start = null, self = null] = holds;
	const type = self instanceof Instance ? self.type : self;
	return new Native("super object", {
		holds,
		attribute(name) {
			if (!(type instanceof Class && type.mro.includes(start))) return unsupported("this use of `super`", start, self);
			const instance = self instanceof Instance ? self : void 0;
			const found = classMember(type, name, type.mro.slice(type.mro.indexOf(start) + 1));
			const member = found === void 0 ? ofObject(name) : found;
			if (member !== void 0) return describe(machine, member, name === "__new__" ? void 0 : instance, type);
			return instance?.underlying === void 0 ? void 0 : attributeOf(machine, instance.underlying, name);
		}
	});
}
function typeOf(machine, value) {
	if (value instanceof Instance) return value.type;
	const own = behaviourOf(value)?.type;
	if (own) return own;
	const name = Object.keys(TYPE_TESTS).find((each) => TYPE_TESTS[each]?.(value));
	if (name === void 0 || value instanceof Tuple && value.fields) return machine.attempt([], () => unsupported("the type of this value", value));
	return memberOf(machine, "builtins", name);
}
function isInstance(value, type) {
	if (type instanceof Tuple) return type.items.some((each) => isInstance(value, each));
	const test = behaviourOf(type)?.hasInstance;
	return test ? test(value) : unsupported("`isinstance` with this type", type);
}
function isCallable(value) {
	if (value instanceof Closure || value instanceof Class) return true;
	if (value instanceof Instance) return known(classMember(value.type, "__call__") ?? null) !== null;
	if (isConstant(value) || [
		Bytes,
		Tuple,
		List,
		Dict,
		Module,
		Stream
	].some((type) => value instanceof type) || behaviourOf(value)?.type) return false;
	return behaviourOf(value)?.call !== void 0 || unsupported("whether this value can be called");
}
function importModule(machine, name) {
	const loaded = machine.modules.get(name);
	if (loaded) return loaded instanceof Unknown ? machine.unknown(loaded.cause, loaded.name) : loaded;
	const dot = name.lastIndexOf(".");
	if (dot < 0) return importTopLevel(machine, name);
	const parent = machine.control.nested(() => importModule(machine, name.slice(0, dot)));
	if (!(parent instanceof Module)) return parent && machine.unknown(parent.cause, name);
	if (parent.kind === "library") return machine.library(name) ?? external(machine, name);
	return machine.modules.get(name) ?? importChild(machine, parent, name, name.slice(dot + 1));
}
function external(machine, name) {
	return machine.unknown(`\`${name}\`, which is imported from outside the project`, name);
}
function unlocated(machine, name, cause, code, globals) {
	machine.unfollowedImports.push({
		code,
		globals,
		cause
	});
	return machine.unknown(cause, name);
}
function importTopLevel(machine, name) {
	const { session, control } = machine;
	const library = machine.library(name);
	const isGiven = Object.keys(session.modules ?? {}).some((dotted) => dotted.split(".")[0] === name);
	if (library && (isGiven || ALREADY_LOADED.includes(name))) return library;
	if (session.external.includes(name)) return external(machine, name);
	const location = machine.attempt([], () => locate(machine, name, known(machine.searchPath).items));
	if (location instanceof Unknown) {
		const unknown = unlocated(machine, name, location.cause, `import ${name}`);
		return location.cause.wants ? unknown : library ?? unknown;
	}
	if (location && (location.file !== void 0 || !library)) return load(machine, name, location);
	if (control.isInTry && PYTHON_2_MODULES.includes(name)) return void 0;
	if (library && MAY_BE_MISSING.includes(name)) control.mayJump("raise", control.cause(`whether \`${name}\` is installed`));
	return library ?? external(machine, name);
}
function importChild(machine, parent, name, leaf) {
	const location = machine.attempt([], () => {
		const folders = known(lookUp(parent.variables, "__path__") ?? new Tuple([]));
		return locate(machine, leaf, folders instanceof List ? folders.items : []);
	});
	if (location instanceof Unknown) return unlocated(machine, name, location.cause, `from . import ${leaf}`, parent.variables);
	if (!location) return lookUp(parent.variables, "__file__") === null ? external(machine, name) : void 0;
	const child = load(machine, name, location);
	setEntry(machine, parent.variables, leaf, child);
	return child;
}
function locate(machine, name, folders) {
	const { host } = machine;
	let namespace;
	for (const entry of folders) {
		if (entry === machine.installedPackages) continue;
		const parent = machine.disk.absolute(asString(entry));
		const folder = path.join(parent, name);
		const [init, plain] = [path.join(folder, "__init__.py"), `${folder}.py`];
		for (const file of [init, plain]) if (machine.ask(() => host.isFile(machine.disk.unchanged(file)))) return {
			file,
			folder: file === init ? folder : void 0
		};
		const isCompiled = (file) => file.startsWith(`${name}.`) && /\.(?:so|pyd|pyc)$/.test(file);
		if (machine.ask(() => host.list(parent)).some(isCompiled)) unsupported(`the compiled module \`${name}\``);
		if (machine.ask(() => host.isFolder(folder))) namespace ??= {
			file: void 0,
			folder
		};
	}
	return namespace;
}
function load(machine, name, { file, folder }) {
	const source = file === void 0 ? void 0 : machine.attempt([], () => readRelated(machine, name, file));
	const module = source instanceof Unknown ? new Unknown(source.cause, name) : createModule(machine, name, file, folder);
	machine.modules.set(name, module);
	try {
		if (module instanceof Module && source && !(source instanceof Unknown)) runModule(machine, module.variables, source);
	} catch (error) {
		machine.modules.delete(name);
		throw error;
	}
	return machine.modules.get(name) ?? module;
}
function readRelated(machine, name, file) {
	if (machine.session.followed.has(file)) return machine.ask(() => machine.host.source(file));
	machine.skipped.add(file);
	throw new Unknowable({
		...machine.control.cause(`the module \`${name}\``),
		wants: file
	});
}
function createModule(machine, name, file, folder) {
	const unmodelled = new Unknown(machine.control.cause("a module's own records"));
	const variables = machine.dict([
		["__name__", name],
		["__file__", file ?? null],
		["__package__", folder === void 0 ? name.slice(0, Math.max(name.lastIndexOf("."), 0)) : name],
		...[
			"__doc__",
			"__spec__",
			"__loader__"
		].map((key) => [key, unmodelled])
	]);
	if (folder !== void 0) variables.entries.set(hashOf("__path__"), {
		key: "__path__",
		value: machine.list([folder]),
		origin: {}
	});
	return new Module(name, variables, "project");
}
function runModule(machine, variables, source) {
	machine.executeText(source.text, moduleScope(machine, variables, source.name));
}
function packageFolder(file) {
	return path.basename(file) === "__init__.py" ? path.dirname(file) : void 0;
}
// src/python/evaluator/interference.ts
const REFLECTION = /\b(?:setattr|vars|__dict__|f_globals|__globals__)\b/;
const OF_EVERY_MODULE = [
	"__all__",
	"__path__",
	"__name__",
	"__doc__",
	"__file__"
];
const IMPORT = /\b(?:from[ \t]+([\w.]+)[ \t]+)?import\b([\w \t,.]*)/g;
function interferingModules(machine) {
	const { followed } = machine.session;
	const variables = [...machine.namespaces].filter((namespace) => followed.get(fileOf(namespace)) !== "suspect").flatMap(({ entries }) => [...entries.values()]).filter(({ key }) => !OF_EVERY_MODULE.includes(String(key)));
	const interferes = (file) => {
		const text = unlessFailed(() => machine.host.source(file).text) ?? "";
		machine.control.spend(variables.length + text.length / 100);
		return SETS_VARIABLE.test(text) || mayChange(text, variables);
	};
	const evaluated = new Set([...machine.namespaces].map(fileOf));
	for (const { code, globals, cause } of machine.unfollowedImports) if (importedFiles(machine, code, globals).some((file) => !evaluated.has(file) && interferes(file))) throw new Unknowable(cause);
	return [...machine.skipped].filter(interferes);
}
function fileOf({ entries }) {
	return String(entries.get(hashOf("__file__"))?.value);
}
function importedFiles(machine, code, globals) {
	const roots = machine.searchPath.items.filter((folder) => typeof folder === "string");
	return [...code.matchAll(IMPORT)].flatMap(([, from = "", listed = ""]) => {
		const level = /^\.*/.exec(from)?.[0].length ?? 0;
		const folders = level > 0 && globals ? [path.join(fileOf(globals), "../".repeat(level))] : roots;
		const modules = ["", ...listed.split(/[\s,]+/)].map((name) => `${from}.${name}`.split("."));
		const stems = folders.flatMap((folder) => modules.map((parts) => path.resolve(machine.host.folder, folder, ...parts)));
		machine.control.spend(stems.length * 10);
		return stems.flatMap((stem) => [`${stem}.py`, path.join(stem, "__init__.py")]).filter((file) => unlessFailed(() => machine.host.isFile(file)));
	});
}
function mayChange(text, variables) {
	const suspects = variables.filter(({ key }) => text.includes(String(key)));
	if (suspects.length === 0) return false;
	const { names, attributes, stored } = mentionsIn(text);
	const reflects = REFLECTION.test(text);
	return suspects.some(({ key, value }) => {
		const name = String(key);
		const isQuoted = text.includes(`"${name}"`) || text.includes(`'${name}'`);
		const isNamed = names.has(name) || attributes.has(name);
		return stored.has(name) || reflects && isQuoted || isChangeable(value) && isNamed;
	});
}
// src/python/evaluator/opaque.ts
const JUMPS = [
	"return",
	"break",
	"continue"
];
function runOpaque(machine, scope, text) {
	const cause = machine.control.cause("syntax that is not followed");
	const { names } = mentionsIn(text);
	machine.escape([new Code(text, scope, names.has("locals") || names.has("vars") ? [scope.variables] : [], cause)], cause);
	for (const name of names) maybeSetEntry(machine, variablesFor(scope, name), name, new Unknown(cause), cause);
	if (/\bimport[\s\\]*\*/.test(text)) setUnknownEntries(machine, scope.variables, cause);
	for (const jump of JUMPS) if (names.has(jump)) machine.control.mayJump(jump, cause);
	return machine.unknown(cause);
}
// src/python/evaluator/expressions.ts
function evaluate(machine, scope, node) {
	const value = machine.control.nested(() => evaluateNode(machine, scope, node));
	if (value instanceof Unknown && !(value instanceof Present)) machine.control.mayJump("raise", value.cause);
	return value;
}
function evaluateNode(machine, scope, node) {
	const of = (child) => evaluate(machine, scope, child);
	const apply = (operands, operation) => machine.attempt(operands, () => operation(...operands));
	switch (node.kind) {
		case "constant": return node.value;
		case "bytes": return new Bytes(node.value);
		case "template": return apply(node.parts.map(of), (...parts) => parts.reduce((text, part) => applyBinary(machine, "+", text, part), ""));
		case "field": return apply([of(node.value), of(node.spec)], (value, spec) => formatField(machine, value, node.conversion, spec));
		case "name": return valueOfName(machine, scope, node.name);
		case "tuple":
		case "list":
		case "set": return evaluateDisplay(machine, scope, node.kind, node.items);
		case "dict": return evaluateDict(machine, scope, node.entries);
		case "comprehension": return evaluateComprehension(machine, scope, node);
		case "unary": return apply([of(node.operand)], (operand) => applyUnary(machine, node.operator, operand));
		case "binary":
			if (node.operator === "and" || node.operator === "or") return evaluateLogical(machine, scope, node);
			return apply([of(node.left), of(node.right)], (left, right) => applyBinary(machine, node.operator, left, right));
		case "comparison": return evaluateComparison(machine, scope, of(node.first), node.rest);
		case "conditional": {
			const test = truthOf(machine, of(node.test));
			if (test instanceof Unknown) return maybeEvaluate(machine, scope, test, [node.whenTrue, node.whenFalse]);
			return of(test ? node.whenTrue : node.whenFalse);
		}
		case "walrus": {
			const value = of(node.value);
			bind(machine, scope, node.name, value);
			return value;
		}
		case "attribute": return apply([of(node.owner)], (owner) => attributeOf(machine, owner, node.name));
		case "subscript": {
			const owner = of(node.owner);
			if (node.index.kind !== "slice") return apply([owner, of(node.index)], (_, index) => itemOf(machine, owner, index));
			const bounds = node.index.bounds.map((bound) => bound ? of(bound) : null);
			return machine.attempt([owner], () => sliceOf(machine, owner, bounds));
		}
		case "call": return evaluateCall(machine, scope, node);
		case "lambda": return defineFunction(machine, scope, node.definition);
		case "yield": return evaluateYield(machine, scope, node);
		case "opaque":
			if (/\byield\b/.test(node.code)) scope.onYield?.(void 0);
			if (/\b(?:exec|eval|globals)\b/.test(node.code)) machine.escape([scope.globals], machine.control.cause("syntax that is not followed"));
			return runOpaque(machine, scope, node.code);
		case "starred":
		case "slice":
		case "unmodelled": return machine.unknown("a kind of value that is not modelled");
	}
}
function evaluateYield(machine, scope, node) {
	const value = evaluate(machine, scope, node.value);
	const { onYield } = scope;
	if (!onYield) return machine.unknown("`yield` outside a generator");
	if (!node.isFrom) {
		onYield(value);
		return null;
	}
	if (machine.attempt([value], () => {
		if (value instanceof Generated) for (const item of listOf(machine, value)) onYield(item);
		else for (const item of iterate(machine, value)) onYield(item);
	}) instanceof Unknown) onYield(void 0);
	return new Unknown(machine.control.cause("the result of `yield from`"));
}
function truthOf(machine, value) {
	return machine.attempt([], () => isTruthy(value));
}
function maybeEvaluate(machine, scope, test, choices) {
	for (const choice of choices) machine.maybe(test.cause, () => machine.escape([evaluate(machine, scope, choice)], test.cause));
	return test;
}
function evaluateLogical(machine, scope, node) {
	const left = evaluate(machine, scope, node.left);
	const test = truthOf(machine, left);
	if (!(test instanceof Unknown)) return test === (node.operator === "or") ? left : evaluate(machine, scope, node.right);
	machine.escape([left], test.cause);
	return maybeEvaluate(machine, scope, test, [node.right]);
}
function evaluateComparison(machine, scope, first, rest) {
	let left = first;
	for (const [index, { operator, operand }] of rest.entries()) {
		const right = evaluate(machine, scope, operand.kind === "set" && operator.endsWith("in") && index === rest.length - 1 ? {
			...operand,
			kind: "tuple"
		} : operand);
		const holds = compare(machine, operator, left, right);
		const later = rest.slice(index + 1).map((link) => link.operand);
		if (holds instanceof Unknown) return maybeEvaluate(machine, scope, holds, later);
		if (!holds) return false;
		left = right;
	}
	return true;
}
function evaluateItems(machine, scope, nodes) {
	const groups = nodes.map((node) => {
		const value = evaluate(machine, scope, node.kind === "starred" ? node.value : node);
		return node.kind === "starred" ? machine.attempt([value], () => listOf(machine, value)) : [value];
	});
	return {
		items: groups.flat(),
		gap: groups.find((group) => group instanceof Unknown)
	};
}
function evaluateDisplay(machine, scope, kind, nodes) {
	const { items, gap } = evaluateItems(machine, scope, nodes);
	return machine.attempt(items, () => {
		if (gap) unsupported("`*` of this value", gap);
		if (kind === "set") return new Unordered(machine, items);
		return kind === "list" ? machine.list(items) : new Tuple(items);
	});
}
function evaluateDict(machine, scope, entries) {
	const dict = machine.dict();
	for (const entry of entries) {
		const key = entry.key && evaluate(machine, scope, entry.key);
		const value = evaluate(machine, scope, entry.value);
		const outcome = machine.attempt([value], () => {
			if (key !== void 0) setEntry(machine, dict, key, value);
			else mergeEntries(machine, dict, value instanceof Dict ? value : unsupported("`**` of this value", value));
		});
		if (outcome instanceof Unknown) setUnknownEntries(machine, dict, outcome.cause);
	}
	return dict;
}
function evaluateCall(machine, scope, { callee, args, line }) {
	const { control } = machine;
	const target = evaluate(machine, scope, callee);
	const isPositional = ({ name }) => name === void 0 || name === "*";
	const { items, gap } = evaluateItems(machine, scope, args.filter(isPositional).map(({ name, value }) => name ? {
		kind: "starred",
		value
	} : value));
	const keywords = machine.dict();
	const outer = control.origin;
	for (const argument of args.filter((each) => !isPositional(each))) {
		control.origin = {
			...outer,
			line: outer.line && argument.line
		};
		addKeywords(machine, scope, keywords, argument);
	}
	control.origin = {
		...outer,
		line: outer.line && line
	};
	const result = gap ? machine.attempt([
		target,
		keywords,
		...items
	], () => unsupported("`*` of this value", gap)) : machine.call(target, {
		positional: items,
		keywords,
		scope
	});
	control.origin = outer;
	return result;
}
function addKeywords(machine, scope, keywords, { name = "", value }) {
	const more = evaluateDict(machine, scope, [{
		key: name === "**" ? void 0 : {
			kind: "constant",
			value: name
		},
		value
	}]);
	for (const [hash, entry] of more.entries) if (!keywords.entries.has(hash) || !(entry.value instanceof Unknown)) keywords.entries.set(hash, entry);
	keywords.open ??= more.open;
	keywords.blurred ??= more.blurred;
}
function defineFunction(machine, scope, definition) {
	const defaults = new Map();
	for (const { name, fallback } of definition.parameters) if (fallback) defaults.set(name, evaluate(machine, scope, fallback));
	const code = new Code(definition.code, scope, [...defaults.values()], machine.control.cause("a function"));
	return new Closure(definition, defaults, code);
}
function evaluateComprehension(machine, outer, node) {
	if (node.code.includes(":=") || !node.loops[0]) return runOpaque(machine, outer, node.code);
	const first = evaluate(machine, outer, node.loops[0].iterable);
	const scope = innerScope(machine, outer, "comprehension");
	function* from(depth) {
		const loop = node.loops[depth];
		if (!loop) {
			yield evaluate(machine, scope, node.element);
			return;
		}
		for (const item of iterate(machine, depth === 0 ? first : evaluate(machine, scope, loop.iterable))) {
			assign(machine, scope, loop.target, item);
			if (loop.conditions.every((test) => isTruthy(evaluate(machine, scope, test)))) yield* from(depth + 1);
		}
	}
	const holds = [first, new Code(node.code, scope, [], machine.control.cause("a comprehension"))];
	if (node.type === "generator") return machine.stream(from(0), holds);
	return machine.attempt(holds, () => {
		const items = [...from(0)];
		if (node.type === "set") return new Unordered(machine, items);
		return node.type === "list" ? machine.list(items) : machine.dict(items.map((item) => pairOf(machine, item)));
	});
}
function assign(machine, scope, target, value) {
	if (target.kind === "name") bind(machine, scope, target.name, value);
	else if (target.kind === "tuple" || target.kind === "list") unpack(machine, scope, target.items, value);
	else if (target.kind === "starred") assign(machine, scope, target.value, value);
	else if (target.kind === "attribute") {
		const owner = evaluate(machine, scope, target.owner);
		machine.attempt([owner, value], () => setAttribute(machine, owner, target.name, value));
	} else if (target.kind === "subscript") {
		const [owner, index] = [evaluate(machine, scope, target.owner), evaluate(machine, scope, target.index)];
		machine.attempt([owner, value], () => setItem(machine, owner, index, value));
	} else machine.attempt([], () => machine.fail("SyntaxError", "an assignment to an expression"));
}
function unpack(machine, scope, targets, value) {
	const star = targets.findIndex((target) => target.kind === "starred");
	const items = machine.attempt([value], () => {
		const all = listOf(machine, value);
		const extra = all.length - targets.length;
		if (star < 0 ? extra !== 0 : extra < -1) machine.fail("ValueError", "unpacking the wrong number of values");
		return star < 0 ? all : all.toSpliced(star, extra + 1, machine.list(all.slice(star, star + extra + 1)));
	});
	for (const [index, target] of targets.entries()) assign(machine, scope, target, items instanceof Unknown ? items : items[index] ?? null);
}
// src/python/evaluator/library/argparse.ts
const PARSER_KEYWORDS = [
	"prog",
	"usage",
	"description",
	"epilog",
	"formatter_class",
	"add_help",
	"allow_abbrev"
];
const OPTION_KEYWORDS = [
	"action",
	"default",
	"dest",
	"type",
	"help",
	"metavar",
	"choices",
	"nargs",
	"const"
];
const ACTION_DEFAULTS = new Map([
	["store", null],
	["store_const", null],
	["append", null],
	["count", null],
	["store_true", false],
	["store_false", true]
]);
function argparseMembers(machine) {
	return { ArgumentParser: new Native("ArgumentParser", { call({ positional, keywords }) {
		return entriesOf(keywords).every(({ key }) => PARSER_KEYWORDS.includes(String(key))) && positional.length < 2 ? parser(machine) : unsupported("this `ArgumentParser`");
	} }) };
}
function parser(machine) {
	const [flags, defaults] = [machine.list([]), machine.dict()];
	const holds = [flags, defaults];
	const addArgument = new Native("add_argument", {
		holds,
		call({ positional, keywords }) {
			const names = positional.map(asString);
			const settings = new Map(entriesOf(keywords).map(({ key, value }) => [String(key), value]));
			if (!(names.length > 0 && names.every((name) => name.startsWith("-"))) || [...settings.keys()].some((key) => !OPTION_KEYWORDS.includes(key))) unsupported("this argument");
			const spelled = names.find((name) => name.startsWith("--")) ?? names[0] ?? "";
			const key = asString(settings.get("dest") ?? spelled.replace(/^-+/, "").replaceAll("-", "_"));
			const entry = {
				key,
				value: defaultOf(machine, settings),
				origin: machine.control.origin
			};
			forChange(machine, flags).items.push(...names);
			if (!defaults.entries.has(`s${key}`)) forChange(machine, defaults).entries.set(`s${key}`, entry);
			return new Native("Action object", { holds });
		}
	});
	const parseKnown = (given) => {
		const words = given === null ? listOf(machine, memberOf(machine, "sys", "argv")).slice(1) : listOf(machine, given);
		const known = [
			"-h",
			"--help",
			...listOf(machine, flags).map(asString)
		];
		const mayMatch = (word) => word.startsWith("-") && known.some((flag) => flag.startsWith(word.replace(/=.*/s, "")) || word.startsWith(flag));
		if (words.map(asString).some(mayMatch)) unsupported("an option that is given to `argparse`");
		const keywords = machine.dict(entriesOf(defaults).map(({ key, value }) => [key, value]));
		const namespace = machine.call(memberOf(machine, "types", "SimpleNamespace"), {
			positional: [],
			keywords
		});
		return new Tuple([namespace, machine.list(words)]);
	};
	return new Native("ArgumentParser object", {
		holds,
		attribute: attributeFrom({
			add_argument: () => addArgument,
			parse_known_args: () => native("parse_known_args", "args?", parseKnown, holds)
		})
	});
}
function defaultOf(machine, settings) {
	const usual = ACTION_DEFAULTS.get(settings.get("action") ?? "store");
	if (usual === void 0) return unsupported("this `action`");
	const value = settings.has("default") ? settings.get("default") ?? null : usual;
	const type = settings.get("type") ?? null;
	if (!isConstant(value)) return machine.attempt([value], () => unsupported("an option's default", value));
	return typeof value === "string" && type !== null ? machine.callWith(type, value) : value;
}
// src/python/evaluator/classes.ts
const PLAIN_BASE = /^(?:setuptools|distutils|wheel|hatchling)\./;
const UNFOLLOWED_METHODS = [
	"__getattribute__",
	"__del__",
	"__delete__",
	"__set_name__",
	"__class_getitem__"
];
function createClass(machine, parts) {
	const bases = parts.bases.filter((base) => !(base instanceof Native && base.name === "object"));
	const inherited = linearize(bases);
	const type = new Class({
		...parts,
		bases
	}, inherited ?? bases, {
		call: (args) => instantiate(machine, type, args),
		attribute: (name) => attributeOfClass(machine, type, name),
		setAttribute(name, value) {
			if (type.foreign) throw new Unknowable(type.foreign);
			if ([
				"__name__",
				"__bases__",
				"__class__",
				...UNFOLLOWED_METHODS
			].includes(name)) throw new Unknowable(type.cause);
			setEntry(machine, type.variables, name, value);
		},
		hasInstance(value) {
			known(value);
			if (type.foreign) throw new Unknowable(type.foreign);
			return value instanceof Instance && isSubclass(value.type, type);
		}
	});
	type.foreign = inherited ? whyForeign(type) : type.cause;
	return type;
}
function modelClass(machine, name, members = {}, bases = []) {
	return createClass(machine, {
		name,
		variables: machine.dict(Object.entries(members)),
		bases,
		cause: machine.control.cause(`the class \`${name}\``),
		scope: emptyScope(machine.dict())
	});
}
function emptyScope(variables) {
	return {
		kind: "module",
		variables,
		globals: variables,
		parent: void 0,
		file: void 0
	};
}
function whyForeign({ bases, variables, cause, mro }) {
	for (const base of bases) {
		if (base instanceof Unknown && !base.args && !base.cause.wants && PLAIN_BASE.test(base.name ?? "")) continue;
		if (base instanceof Unknown) return base.cause;
		if (base instanceof Class && base.foreign) return base.foreign;
		if (!(base instanceof Class || base instanceof Native && base.behaviour.inherited)) return cause;
	}
	const defines = (name) => mro.some((each) => each instanceof Class && each.variables.entries.has(hashOf(name)));
	const hidesErrors = defines("__getattr__") && mro.some((each) => each instanceof Class && /\bproperty\b|cached_property/.test(each.text));
	return variables.open ?? (hidesErrors || UNFOLLOWED_METHODS.some(defines) ? cause : void 0);
}
function linearize(bases) {
	let lines = [...bases.map((base) => base instanceof Class ? base.mro : [base]), bases];
	const order = [];
	for (;;) {
		lines = lines.filter((line) => line.length > 0);
		if (lines.length === 0) return order;
		const next = lines.map(([head = null]) => head).find((head) => lines.every((line) => !line.includes(head, 1)));
		if (next === void 0) return void 0;
		order.push(next);
		lines = lines.map((line) => line[0] === next ? line.slice(1) : line);
	}
}
function announceSubclass(machine, type, keywords) {
	const evaluated = type.mro.slice(1).filter((each) => !(each instanceof Unknown));
	const hook = classMember(type, "__init_subclass__", evaluated);
	type.isConsulted = false;
	if (hook === void 0) return;
	const isBound = hook instanceof Native && hook.behaviour.get;
	const callee = isBound ? describe(machine, hook, void 0, type) : hook;
	if (callee instanceof Code) machine.escape([type], callee.cause);
	machine.call(callee, {
		positional: isBound ? [] : [type],
		keywords
	});
}
function instantiate(machine, type, args) {
	if (type.foreign) throw new Unknowable(type.foreign);
	const create = definedMember(type, "__new__");
	const self = create === void 0 ? newInstance(machine, type) : machine.call(describe(machine, create, void 0, type), {
		...args,
		positional: [type, ...args.positional]
	});
	if (!(known(self) instanceof Instance) || !(self instanceof Instance && isSubclass(self.type, type))) return self;
	const initialise = classMember(self.type, "__init__");
	if (initialise !== void 0) machine.call(describe(machine, initialise, self, self.type), args);
	else if (create === void 0 && args.positional.length + args.keywords.entries.size > 0) unsupported("a call with too many arguments");
	return self;
}
// src/python/evaluator/library/ast-nodes.ts
const words = (text) => text.split(/\s+/);
const FAMILIES = {
	mod: words("Module Expression"),
	stmt: words(`FunctionDef AsyncFunctionDef ClassDef Return Delete Assign AugAssign AnnAssign For AsyncFor While If With
    AsyncWith Match Raise Try TryStar Assert Import ImportFrom Global Nonlocal Expr Pass Break Continue`),
	expr: words(`BoolOp NamedExpr BinOp UnaryOp Lambda IfExp Dict Set ListComp SetComp DictComp GeneratorExp Await Yield
    YieldFrom Compare Call FormattedValue JoinedStr Constant Attribute Subscript Starred Name List Tuple Slice`),
	expr_context: words("Load Store Del"),
	operator: words("Add Sub Mult MatMult Div Mod Pow LShift RShift BitOr BitXor BitAnd FloorDiv"),
	boolop: words("And Or"),
	unaryop: words("Invert Not UAdd USub"),
	cmpop: words("Eq NotEq Lt LtE Gt GtE Is IsNot In NotIn"),
	excepthandler: words("ExceptHandler")
};
const OTHER_TYPES = words("comprehension arguments arg keyword alias withitem match_case");
const OLD_CONSTANTS = {
	Str: (value) => typeof value === "string",
	Bytes: (value) => value instanceof Bytes,
	Num: (value) => typeof value === "bigint" || typeof value === "number",
	NameConstant: (value) => value === null || typeof value === "boolean"
};
const UNKEPT = /^_|^(?:kind|type_\w+|(?:end_)?(?:lineno|col_offset))$/;
var AstNode = class extends Native {
	node;
	constructor(node, behaviour) {
		super(`ast.${node.type}`, behaviour);
		this.node = node;
	}
};
function nodeClasses() {
	const define = (name, test) => [name, new Native(`ast.${name} class`, {
		hasInstance: (value) => value instanceof AstNode && test(value),
		attribute: (member) => member === "__name__" ? name : void 0
	})];
	const families = Object.entries(FAMILIES);
	return new Map([
		define("AST", () => true),
		...families.map(([name, types]) => define(name, ({ node }) => types.includes(node.type))),
		...[...families.flatMap(([, types]) => types), ...OTHER_TYPES].map((name) => define(name, ({ node }) => node.type === name)),
		...Object.entries(OLD_CONSTANTS).map(([name, test]) => define(name, ({ node, behaviour }) => node.type === "Constant" && test(known(behaviour.attribute?.("value") ?? null))))
	]);
}
function toAstNode(machine, node, classes, lists) {
	const type = classes.get(node.type);
	if (!type || node.type === "unread") return new Unknown(machine.control.cause("syntax that is not followed"));
	const convert = (part) => {
		if (part instanceof Node) return toAstNode(machine, part, classes, lists);
		if (!Array.isArray(part)) return part;
		const list = Object.assign(machine.list(part.map(convert)), { born: lists.born });
		lists.items.push(list);
		return list;
	};
	const read = (name) => {
		const { literal, fields, line, code } = node;
		if (name === "__class__") return type;
		if (name === "lineno" && code && FAMILIES.stmt?.includes(node.type)) return BigInt(line);
		if (Object.hasOwn(fields, name)) return convert(fields[name] ?? null);
		if (literal && [
			"value",
			"s",
			"n"
		].includes(name)) {
			if (literal.kind === "constant") return literal.value;
			return literal.kind === "bytes" ? new Bytes(literal.value) : new Unknown(machine.control.cause("a constant that is not modelled"));
		}
		return UNKEPT.test(name) ? void 0 : machine.fail("AttributeError", `\`${name}\`, which \`ast.${node.type}\` lacks`);
	};
	const made = new Map();
	return new AstNode(node, {
		type,
		holds: [lists],
		hasIdentity: node.line > 0,
		attribute(name) {
			known(lists);
			if (!made.has(name)) made.set(name, read(name));
			return made.get(name);
		}
	});
}
// src/python/evaluator/import-statements.ts
function requireModule(machine, name) {
	return machine.attempt([], () => importModule(machine, name) ?? machine.fail("ModuleNotFoundError", `an import of the missing module \`${name}\``));
}
function executeImport(machine, scope, { names }) {
	for (const { name, as } of names) {
		const [top = name, ...inner] = name.split(".");
		const module = requireModule(machine, name);
		const root = inner.length === 0 ? module : requireModule(machine, top);
		const descend = (owner, part) => machine.attempt([], () => attributeOf(machine, owner, part));
		bindImported(machine, scope, as ?? top, as ? inner.reduce(descend, root) : root);
	}
}
function bindImported(machine, scope, name, value, source, as = name) {
	const variables = variablesFor(scope, as);
	if ((value instanceof Module ? value.kind === "library" : value instanceof Native && source?.kind === "library") && lookUp(variables, as) === void 0 && machine.control.doubtAbout(variables)) {
		variables.entries.set(hashOf(as), {
			key: as,
			value,
			origin: machine.control.origin
		});
		variables.blurred ??= machine.control.doubtAbout(variables);
	} else {
		const origin = source?.kind === "project" ? source.variables.entries.get(hashOf(name))?.origin : void 0;
		bind(machine, scope, as, value, origin);
	}
}
function executeFromImport(machine, scope, node) {
	const module = machine.attempt([], () => requireModule(machine, absoluteName(machine, scope, node.module)));
	for (const { name, as } of node.names) if (name === "*") importAll(machine, scope, module);
	else bindImported(machine, scope, name, importMember(machine, module, name), module instanceof Module ? module : void 0, as);
}
function absoluteName(machine, scope, written) {
	const name = written.replace(/^\.+/, "");
	const level = written.length - name.length;
	if (level === 0) return name;
	const parts = asString(lookUp(scope.globals, "__package__") ?? "").split(".");
	if (parts[0] === "" || level > parts.length) machine.fail("ImportError", "a relative import outside a package");
	return [...parts.slice(0, parts.length - level + 1), name].filter(Boolean).join(".");
}
function importMember(machine, module, name) {
	return machine.attempt([], () => {
		if (!(module instanceof Module && module.kind === "project" && lookUp(module.variables, name) === void 0) || lookUp(module.variables, "__getattr__") !== void 0) {
			const member = attributeOf(machine, module, name);
			const isPresent = module instanceof Module && module.kind === "library" && !module.variables.lost;
			if (member instanceof Unknown && !isPresent) machine.unknown(member.cause);
			return member;
		}
		return importModule(machine, `${module.name}.${name}`) ?? machine.fail("ImportError", `an import of \`${name}\`, which \`${module.name}\` does not define`);
	});
}
function importAll(machine, scope, module) {
	const isPublic = (key) => !String(key).startsWith("_");
	if (module instanceof Module && module.kind === "library" && lookUp(module.variables, "__all__") === void 0) {
		setUnknownEntries(machine, scope.variables, machine.control.cause(`\`from ${module.name} import *\``), isPublic);
		mergeEntries(machine, scope.variables, module.variables, isPublic);
		return;
	}
	const names = machine.attempt([], () => {
		if (module instanceof Unknown) return module;
		const listed = module.variables.lost ? lookUp(module.variables, "__all__") : module.variables.entries.get(hashOf("__all__"))?.value;
		return listed === void 0 ? void 0 : listOf(machine, listed).map(asString);
	});
	if (names instanceof Unknown) setUnknownEntries(machine, scope.variables, names.cause, mayHaveAll(machine, module) ? void 0 : isPublic);
	else if (module instanceof Module) {
		if (!names) mergeEntries(machine, scope.variables, module.variables, isPublic);
		for (const name of names ?? []) bindImported(machine, scope, name, importMember(machine, module, name), module);
	}
}
function mayHaveAll({ host, control }, module) {
	const file = module instanceof Module ? module.variables.entries.get(hashOf("__file__"))?.value : module.cause.wants;
	const text = typeof file === "string" ? unlessFailed(() => host.bytes(file)) : void 0;
	control.spend((text?.length ?? 0) / 1e3);
	return !(module instanceof Module || module.cause.what === `the module \`${module.name}\``) || (text?.includes("__all__") ?? true);
}
// src/python/evaluator/library/reflection.ts
function reachingAnyModule(machine, name, call) {
	return new Native(name, {
		call: (args) => losingModules(machine, () => call(args)),
		onEscape: (cause) => reachAnyModule(machine, cause)
	});
}
function losingModules(machine, work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof Unknowable) reachAnyModule(machine, machine.control.cause(error.cause));
		throw error;
	}
}
function reflectiveFunctions(machine) {
	return [reachingAnyModule(machine, "__import__", ({ positional: [name, , , listed, level], keywords }) => {
		if (isTruthy(level ?? 0n) || lookUp(keywords, "level") !== void 0) unsupported("a relative `__import__`");
		const module = requireModule(machine, asString(name));
		return isTruthy(listed ?? lookUp(keywords, "fromlist") ?? null) ? module : requireModule(machine, asString(name).replace(/\..*/, ""));
	})];
}
function loadedModules(machine) {
	const find = (key) => machine.modules.get(losingModules(machine, () => asString(key)));
	const item = (key) => orElse(find(key), () => machine.unknown("a module in `sys.modules`"));
	const member = attributeFrom({ get: () => native("get", "key default?", item) });
	return new Native("modules", {
		item,
		setItem(key, module) {
			const doubt = machine.control.doubtAbout();
			const isFollowed = module instanceof Module && !doubt;
			const cause = doubt ?? machine.control.cause("a change to `sys.modules`");
			if (!isFollowed) machine.escape([find(key) ?? null, module], cause);
			machine.modules.set(asString(key), isFollowed ? module : new Unknown(cause));
		},
		contains: (key) => find(key) !== void 0 || unsupported("which modules are loaded"),
		attribute: member,
		onEscape: (cause) => reachAnyModule(machine, cause)
	});
}
// src/python/evaluator/library/execution.ts
const FRAME_LOCALS = new WeakMap();
function executionFunctions(machine) {
	const scoped = (name, call) => new Native(name, {
		...reachingAnyModule(machine, name, () => null).behaviour,
		call({ scope, positional, keywords }) {
			if (scope && keywords.entries.size === 0 && !keywords.open) return call(scope, positional);
			return losingModules(machine, () => unsupported(`this use of \`${name}\``));
		}
	});
	return [
		scoped("globals", (scope) => scope.globals),
		scoped("locals", (scope) => localsOf(machine, scope)),
		scoped("vars", (scope, [owner]) => {
			if (owner === void 0) return localsOf(machine, scope);
			return owner instanceof Instance || owner instanceof Module && owner.kind === "project" ? attributeOf(machine, owner, "__dict__") : unsupported("`vars` of this value", owner);
		}),
		scoped("exec", (scope, values) => runText(machine, scope, values, (text, inner) => {
			if (scope.kind === "function" && values.length === 1) {
				const { file, line } = machine.control.origin;
				machine.host.assume({
					message: "`exec` inside a function is taken to work as it did before Python 3.13.",
					file,
					line
				});
			}
			machine.executeText(text, inner);
			return null;
		})),
		scoped("eval", (scope, values) => runText(machine, scope, values, (text, inner) => machine.evaluateText(text, inner))),
		native("compile", "source filename mode flags? dont_inherit? optimize?", (source) => new Native("code", { text: sourceText(machine, source) }))
	];
}
function localsOf(machine, { kind, variables, declared }) {
	if (kind !== "function") return variables;
	const earlier = FRAME_LOCALS.get(variables);
	const locals = earlier ?? machine.dict();
	FRAME_LOCALS.set(variables, locals);
	for (const [name, where] of declared ?? []) if (where === "local" && !variables.entries.has(hashOf(name))) deleteEntry(machine, locals, name);
	mergeEntries(machine, locals, variables);
	return earlier ?? Object.assign(locals, { born: variables.born });
}
function sourceText(machine, source) {
	if (source instanceof Bytes) return decode(machine, Buffer.from(source.latin1, "latin1"), sourceEncoding(source.latin1));
	if (source instanceof Native && source.name === "code") return source.behaviour.text ?? "";
	const text = asString(source);
	return text.startsWith("﻿") ? machine.fail("SyntaxError", "code that starts with a byte-order mark") : text;
}
function runText(machine, caller, [source = null, globals = null, locals = null], run) {
	const ownLocals = globals === null && locals === null ? localsOf(machine, caller) : locals;
	const outer = globals ?? caller.globals;
	return machine.attempt([outer, ownLocals], () => {
		const text = sourceText(machine, source);
		if (!(outer instanceof Dict && (ownLocals === null || ownLocals instanceof Dict))) return unsupported("`exec` in these variables", outer, ownLocals);
		if (globals === null && locals === null) checkEnclosing(caller, text);
		if (globals !== null && lookUp(outer, "__builtins__") === void 0) setEntry(machine, outer, "__builtins__", new Unknown(machine.control.cause("`__builtins__`")));
		return run(text, moduleScope(machine, outer, machine.textsRead.get(text), ownLocals ?? outer));
	});
}
function checkEnclosing({ parent }, text) {
	for (let scope = parent; scope; scope = scope.parent) {
		const { entries } = scope.variables;
		if ([...mentionsIn(text).names].some((name) => entries.has(hashOf(name)))) unsupported("`exec` inside a nested function");
	}
}
// src/python/evaluator/library/ast.ts
const CHARACTERS_PER_STEP = 10;
function astMembers(machine) {
	const classes = nodeClasses();
	return {
		...Object.fromEntries(classes),
		NodeVisitor: visitorClass(machine),
		...byName([
			native("parse", "source filename? mode?", (source, _, mode = "exec") => toAstNode(machine, parse(machine, sourceText(machine, source), asString(mode)), classes, machine.list([]))),
			native("literal_eval", "node_or_string", (given) => literalValue(machine, given)),
			native("walk", "node", (root) => machine.stream(walk(machine, root), [root])),
			native("iter_child_nodes", "node", (parent) => machine.stream(childrenOf(machine, parent), [parent])),
			native("get_docstring", "node clean?", () => new Unknown(machine.control.cause("a docstring")))
		])
	};
}
function parse(machine, code, mode = "exec") {
	machine.control.spend(code.length / CHARACTERS_PER_STEP);
	const body = syntaxTree({
		code,
		line: 1
	}) ?? unsupported("text whose syntax is not followed");
	if (mode === "exec") return new Node("Module", {
		body,
		type_ignores: []
	}, "", 1);
	const [only, extra] = body;
	if (mode !== "eval" || only?.type !== "Expr" || extra) return unsupported("text that is not one expression");
	return new Node("Expression", { body: only.one("value") }, "", 1);
}
function literalValue(machine, given) {
	if (given instanceof AstNode) checkUnchanged(machine, given);
	const root = given instanceof AstNode ? given.node : parse(machine, asString(given).replace(/^[ \t]+/, ""), "eval");
	const node = root.type === "Expression" ? root.one("body") : root;
	const expression = lowerExpression(node);
	const verdict = isLiteral(expression) || (/\bset\b|\dj/i.test(node.code) ? void 0 : isLiteral(expression));
	if (verdict === void 0) unsupported("`literal_eval` of this code");
	if (!verdict) machine.fail("ValueError", "`literal_eval` of code that is not a literal");
	const variables = machine.dict();
	return evaluate(machine, innerScope(machine, {
		kind: "module",
		variables,
		globals: variables,
		parent: void 0,
		file: void 0
	}, "function"), expression);
}
function checkUnchanged(machine, parent) {
	const children = childrenOf(machine, parent);
	const { children: parsed } = parent.node;
	if (children.length !== parsed.length) unsupported("a syntax tree that was changed");
	for (const [index, child] of children.entries()) {
		if (!(child instanceof AstNode) || child.node !== parsed[index]) unsupported("a syntax tree that was changed", child);
		machine.control.nested(() => checkUnchanged(machine, child));
	}
}
function childrenOf(machine, parent) {
	if (!(parent instanceof AstNode)) return unsupported("a value that should be a node", parent);
	return Object.keys(parent.node.fields).map((name) => attributeOf(machine, parent, name)).flatMap((part) => part instanceof List ? known(part).items : [part]).filter((part) => part instanceof AstNode || part instanceof Unknown);
}
function* walk(machine, root) {
	const queue = [root];
	for (const node of queue) {
		for (const child of childrenOf(machine, node)) queue.push(child);
		yield node;
	}
}
function visitorClass(machine) {
	return modelClass(machine, "NodeVisitor", {
		visit: method("visit", (self, { positional: [subject = null] }) => {
			if (!(subject instanceof AstNode)) return unsupported("a value that should be a node", subject);
			const defines = (type) => definedMember(self.type, `visit_${type}`) !== void 0 || [...known(self.variables).entries.values()].some(({ key }) => key === `visit_${type}`);
			const { type } = subject.node;
			if (definedMember(self.type, "__getattr__") !== void 0 || type === "Constant" && Object.keys(OLD_CONSTANTS).some(defines)) unsupported("a visitor that chooses its methods in this way");
			return machine.callWith(attributeOf(machine, self, defines(type) ? `visit_${type}` : "generic_visit"), subject);
		}),
		generic_visit: method("generic_visit", (self, { positional: [parent = null] }) => {
			for (const child of childrenOf(machine, parent)) machine.callWith(attributeOf(machine, self, "visit"), child);
			return null;
		})
	});
}
// src/python/evaluator/library/logging.ts
const LEVELS = {
	NOTSET: 0n,
	DEBUG: 10n,
	INFO: 20n,
	WARN: 30n,
	WARNING: 30n,
	ERROR: 40n,
	CRITICAL: 50n
};
const WRITERS = [
	"debug",
	"info",
	"warn",
	"warning",
	"error",
	"exception",
	"critical",
	"fatal",
	"log"
];
function doingNothing(name) {
	return new Native(name, { call: () => null });
}
function loggingMembers(machine) {
	const keeping = (name, result = () => null) => new Native(name, { call({ positional, keywords }) {
		if (name === "basicConfig" && lookUp(keywords, "filename") !== void 0) unsupported("a log file");
		machine.escape([...positional, keywords], machine.control.cause("what logging does with it"));
		return result();
	} });
	const methods = [...[...WRITERS, "setLevel"].map(doingNothing), ...[
		"addHandler",
		"addFilter",
		"setFormatter"
	].map((name) => keeping(name))];
	const part = new Native("part of logging", {
		attribute: attributeFrom(Object.fromEntries(methods.map((each) => [each.name, () => each]))),
		setAttribute: (_, value) => machine.escape([value], machine.control.cause("what logging does with it"))
	});
	const makers = [
		"getLogger",
		"NullHandler",
		"StreamHandler",
		"Formatter"
	].map((name) => keeping(name, () => part));
	return {
		...LEVELS,
		...byName([
			...WRITERS.map(doingNothing),
			...makers,
			keeping("basicConfig")
		])
	};
}
function buildLogMembers() {
	return byName([
		...WRITERS,
		"set_verbosity",
		"set_threshold"
	].map(doingNothing));
}
function warningsMembers(machine) {
	let mayRaise = false;
	const filter = (name) => new Native(name, {
		call({ positional: [action] }) {
			mayRaise ||= action === void 0 || action === "error" || action instanceof Unknown;
			return null;
		},
		onEscape() {
			mayRaise = true;
		}
	});
	return byName([
		filter("simplefilter"),
		filter("filterwarnings"),
		new Native("warn", { call: () => mayRaise ? machine.unknown("a warning that may be an error") : null }),
		new Native("catch_warnings", { call: ({ positional, keywords }) => positional.length + keywords.entries.size > 0 ? unsupported("`catch_warnings` with arguments") : new Native("context", { enter: (body) => body(null) }) })
	]);
}
// src/python/evaluator/library/process.ts
const SET_BY_FRONTENDS = [
	"PATH",
	"PWD",
	"VIRTUAL_ENV",
	"PYTHONPATH",
	"PYTHONNOUSERSITE",
	"PEP517_BUILD_BACKEND",
	"_PYPROJECT_HOOKS_BUILD_BACKEND",
	"PIP_BUILD_TRACKER"
];
function environDict(machine) {
	const { env } = machine.host;
	const given = Object.getOwnPropertyNames(env).flatMap((name) => {
		const value = machine.attempt([], () => machine.ask(() => env[name]));
		return value === void 0 ? [] : [[name, value]];
	});
	const varying = SET_BY_FRONTENDS.map((name) => [name, new Unknown(machine.control.cause(`the variable \`${name}\``))]);
	return Object.assign(machine.dict([...given, ...varying]), {
		born: 0,
		blurred: machine.control.cause("the whole environment")
	});
}
function argvMember(machine) {
	const { argv } = machine.session;
	return argv ? { argv: Object.assign(machine.list(argv), { born: 0 }) } : {};
}
function handOver(machine, name) {
	return new Native(name, {
		call(args) {
			const cause = machine.control.cause(`\`${name}()\``);
			machine.setupCalls.push({
				args: snapshotArguments(machine, args),
				cause,
				state: processState(machine)
			});
			return machine.unknown(cause);
		},
		onEscape(cause) {
			machine.setupCalls.push({
				args: void 0,
				cause
			});
		}
	});
}
function processState(machine) {
	const environ = environOf(machine);
	const argv = machine.library("sys")?.variables.entries.get("sargv")?.value ?? null;
	return {
		disk: machine.disk,
		environ: environ && Object.assign(machine.dict(), {
			...environ,
			entries: new Map(environ.entries)
		}),
		argv: argv instanceof List && !argv.lost ? new Tuple(argv.items) : argv
	};
}
// src/python/evaluator/library/build-tools.ts
const CLASSES = [
	"Command",
	"Distribution",
	"Extension"
];
const EXPORTED = [
	...CLASSES,
	"Require",
	"find_namespace_packages",
	"find_packages"
];
const YES = [
	"y",
	"yes",
	"t",
	"true",
	"on",
	"1"
];
const NO = [
	"n",
	"no",
	"f",
	"false",
	"off",
	"0"
];
const BUILD_TOOLS = {
	setuptools: (machine) => ({
		...present(machine, "setuptools", EXPORTED),
		__all__: new Tuple([...EXPORTED, "setup"]),
		setup: handOver(machine, "setup"),
		sic: native("sic", "object", asString)
	}),
	"setuptools.depends": (machine) => byName([native("get_module_constant", "module symbol default? paths?", (module, symbol, _, folders = null) => moduleConstant(machine, asString(module), asString(symbol), folders ?? machine.searchPath))]),
	distutils: () => ({}),
	"distutils.core": (machine) => ({
		...present(machine, "distutils.core", CLASSES),
		__all__: new Tuple([...CLASSES, "setup"]),
		setup: memberOf(machine, "setuptools", "setup")
	}),
	"distutils.log": buildLogMembers,
	"distutils.util": (machine) => ({
		...present(machine, "distutils.util", ["get_platform"]),
		convert_path: native("convert_path", "pathname", (name) => pathText(joinPaths(machine, [name]))),
		strtobool: native("strtobool", "val", (text) => {
			const word = asString(text).toLowerCase();
			return YES.includes(word) || !NO.includes(word) && machine.fail("ValueError", "a word that is neither yes nor no");
		})
	}),
	"distutils.version": (machine) => ({
		...present(machine, "distutils.version", ["StrictVersion"]),
		LooseVersion: native("LooseVersion", "vstring", (text) => looseVersion(machine, asString(text)))
	})
};
function moduleConstant(machine, module, symbol, folders) {
	const file = module.includes(".") ? void 0 : locate(machine, module, listOf(machine, folders))?.file;
	const first = parse(machine, asString(readFile(machine, file ?? unsupported(`the module \`${module}\``), {}))).all("body").find((statement) => declarations(ownNodes([statement])).has(symbol));
	const literal = first?.type === "Assign" && first.all("targets").length === 1 && first.all("targets")[0]?.type === "Name" ? first.one("value").literal : void 0;
	return literal?.kind === "constant" ? asString(literal.value) : unsupported(`\`${symbol}\`, which is no plain constant`);
}
function looseVersion(machine, text) {
	if (!/^[ -~]{1,200}$/.test(text)) unsupported("this `LooseVersion`");
	const parts = text.split(/(\d+|[a-z]+|\.)/).filter((part) => part !== "" && part !== ".");
	const version = machine.list(parts.map((part) => /^\d+$/.test(part) ? BigInt(part) : part));
	return new Native("LooseVersion object", {
		holds: [version],
		str: () => text,
		attribute: attributeFrom({
			vstring: () => text,
			version: () => version
		})
	});
}
// src/python/evaluator/library/descriptors.ts
function descriptors(machine) {
	return [
		native("property", "fget? fset? fdel? doc?", (getter, setter = null, deleter = null) => property(machine, getter, setter, deleter)),
		native("staticmethod", "function", (callee) => new Native("static method", {
			holds: [callee],
			get: () => callee
		})),
		native("classmethod", "function", (callee) => new Native("class method", {
			holds: [callee],
			get: (_, type) => callee instanceof Native ? unsupported("this class method") : bound(machine, callee, type)
		}))
	];
}
function property(machine, getter, setter = null, deleter = null) {
	const holds = [
		getter,
		setter,
		deleter
	];
	const replacing = (index) => () => native("accessor", "function", (callee) => property(machine, ...holds.with(index, callee)), holds);
	const descriptor = new Native("property object", {
		holds,
		get: (self) => self ? machine.callWith(getter, self) : descriptor,
		set: (self, value) => machine.callWith(setter, self, value),
		attribute: attributeFrom({
			getter: replacing(0),
			setter: replacing(1),
			deleter: replacing(2)
		})
	});
	return descriptor;
}
// src/python/evaluator/library/exceptions.ts
const BASES = {
	BaseException: void 0,
	SystemExit: "BaseException",
	KeyboardInterrupt: "BaseException",
	Exception: "BaseException",
	AssertionError: "Exception",
	AttributeError: "Exception",
	ImportError: "Exception",
	ModuleNotFoundError: "ImportError",
	LookupError: "Exception",
	IndexError: "LookupError",
	KeyError: "LookupError",
	NameError: "Exception",
	OSError: "Exception",
	FileNotFoundError: "OSError",
	RuntimeError: "Exception",
	StopIteration: "Exception",
	SyntaxError: "Exception",
	TypeError: "Exception",
	ValueError: "Exception",
	UnicodeError: "ValueError",
	UnicodeDecodeError: "UnicodeError",
	ArithmeticError: "Exception",
	ZeroDivisionError: "ArithmeticError",
	NotImplementedError: "RuntimeError",
	PermissionError: "OSError",
	FileExistsError: "OSError",
	IsADirectoryError: "OSError",
	NotADirectoryError: "OSError",
	Warning: "Exception",
	DeprecationWarning: "Warning",
	PendingDeprecationWarning: "Warning",
	FutureWarning: "Warning",
	ImportWarning: "Warning",
	RuntimeWarning: "Warning",
	UserWarning: "Warning",
	"configparser.Error": "Exception",
	"configparser.NoSectionError": "configparser.Error",
	"configparser.NoOptionError": "configparser.Error",
	"packaging.InvalidVersion": "ValueError",
	"subprocess.SubprocessError": "Exception",
	"subprocess.CalledProcessError": "subprocess.SubprocessError",
	"subprocess.TimeoutExpired": "subprocess.SubprocessError",
	"tomllib.TOMLDecodeError": "ValueError"
};
function exceptionClasses() {
	return {
		...Object.fromEntries(Object.keys(BASES).filter((name) => !name.includes(".")).map((name) => [name, exceptionClass(name)])),
		IOError: exceptionClass("OSError"),
		EnvironmentError: exceptionClass("OSError")
	};
}
function exceptionClass(name) {
	return new Native(name, {
		call: ({ positional }) => new Native(name, { holds: positional }),
		inherited(member) {
			if (member !== "__init__") return void 0;
			return method(member, (self, { positional }) => {
				self.variables.entries.set(hashOf("args"), {
					key: "args",
					value: new Tuple(positional),
					origin: {}
				});
				return null;
			});
		}
	});
}
function catches(handled, raised) {
	if (handled instanceof Tuple) return handled.items.some((type) => catches(type, raised));
	const type = raised instanceof Instance ? raised.type : raised;
	if (type instanceof Class) {
		if (handled instanceof Class) return isSubclass(type, handled);
		if (type.foreign) throw new Unknowable(type.foreign);
		return type.mro.some((base) => !(base instanceof Class) && catches(handled, base));
	}
	let name = nameOf(type);
	if (handled instanceof Class) return false;
	const wanted = nameOf(handled);
	while (name !== void 0 && name !== wanted) name = BASES[name];
	return name !== void 0;
}
function nameOf(value) {
	return value instanceof Native && Object.hasOwn(BASES, value.name) ? value.name : unsupported("an exception that is not modelled", value);
}
function raisedText(raised) {
	const type = raised instanceof Instance ? raised.type : raised;
	if (!(type instanceof Native || type instanceof Class)) return "`raise`";
	const given = raised instanceof Instance ? lookUp(raised.variables, "args") : void 0;
	const [text] = given instanceof Tuple ? given.items : behaviourOf(raised)?.holds ?? [];
	return `\`raise ${type.name}\`${typeof text === "string" ? `, which says ${quote(text)}` : ""}`;
}
// src/python/evaluator/library/iterators.ts
function iteratorFunctions(machine) {
	const each = (value = null) => iterate(machine, value);
	function* mapped(source, change) {
		let index = 0;
		for (const item of source) {
			const result = change(item, index++);
			if (result !== void 0) yield result;
		}
	}
	const lazily = (source = null, change, using = null) => machine.stream(mapped(each(source), change), [source, using]);
	const finds = (source, truth) => {
		for (const item of each(source)) if (isTruthy(item) === truth) return true;
		return false;
	};
	const extreme = (name, operator) => variadic(name, (values) => {
		const [first, ...rest] = values.length === 1 ? listOf(machine, values[0] ?? null) : values;
		if (first === void 0) machine.fail("ValueError", `\`${name}\` of nothing`);
		return rest.reduce((best, item) => holds(machine, operator, item, best) ? item : best, first);
	});
	return [
		native("map", "function iterable", (change, source) => lazily(source, (item) => machine.callWith(change, item), change)),
		native("filter", "function iterable", (test, source) => lazily(source, (item) => isTruthy(test === null ? item : machine.callWith(test, item)) ? item : void 0, test)),
		native("enumerate", "iterable start?", (source, start = 0n) => lazily(source, (item, index) => new Tuple([BigInt(asInteger(start) + index), item]))),
		variadic("zip", (sources) => machine.stream(zipped(sources.map((source) => each(source))), sources)),
		native("iter", "iterable", (source) => source instanceof Stream ? source : lazily(source, (item) => item)),
		native("next", "iterator default?", (source, fallback) => {
			if (!(source instanceof Stream)) unsupported("`next` of this value", source);
			return orElse(nextOf(machine, source), () => orElse(fallback, () => machine.fail("StopIteration", "`next` of nothing")));
		}),
		native("reversed", "sequence", (source) => machine.stream(backwards(machine, source), [source])),
		variadic("range", (bounds) => rangeOf(machine, bounds)),
		native("any", "iterable", (source) => finds(source, true)),
		native("all", "iterable", (source) => !finds(source, false)),
		native("sum", "iterable", (source) => listOf(machine, source).reduce((sum, item) => applyBinary(machine, "+", sum, item), 0n)),
		native("sorted", "iterable key? reverse?", (source, key, reverse) => machine.list(sortedItems(machine, source, key, reverse))),
		extreme("min", "<"),
		extreme("max", ">")
	];
}
function* zipped(sources) {
	while (sources.length > 0) {
		const items = [];
		for (const source of sources) {
			const step = source.next();
			if (step.done) return;
			items.push(step.value);
		}
		yield new Tuple(items);
	}
}
function backwards(machine, source) {
	const items = source instanceof Stream ? unsupported("`reversed` of an iterator") : listOf(machine, source);
	return (function* () {
		for (let index = items.length - 1; index >= 0; index--) {
			const item = (source instanceof List ? known(source).items : items)[index];
			if (item === void 0) return;
			yield item;
		}
	})();
}
function rangeOf(machine, bounds) {
	const [start = 0n, stop = 0n, step] = (bounds.length === 1 ? [0n, ...bounds] : bounds).map((bound) => BigInt(asInteger(bound)));
	const { items } = compute(machine, [], () => range(start, stop, step));
	return new Native("range", {
		iterate: () => items,
		contains: (item) => items.includes(BigInt(asInteger(item)))
	});
}
// src/python/evaluator/library/builtins.ts
function valueFunctions(machine) {
	const orEmpty = (name, empty, convert) => variadic(name, ([value, extra]) => {
		if (extra !== void 0) unsupported(`\`${name}\` with these arguments`);
		return value === void 0 ? empty() : convert(value);
	});
	return [
		stringClass(machine),
		new Native("bytes", {}),
		native("int", "x base?", (value, base) => {
			if (base !== void 0) asString(value);
			if ((value instanceof Instance ? classMember(value.type, "__int__") : void 0) !== void 0) return machine.callWith(attributeOf(machine, value, "__int__"));
			return compute(machine, [underlying(value)], (given) => toInt(given, base === void 0 ? 10 : asInteger(base)));
		}),
		native("abs", "x", (value) => typeof value === "bigint" ? value < 0n ? -value : value : unsupported("`abs` of this value", value)),
		native("chr", "i", (value) => {
			const code = asInteger(value);
			return code >= 0 && code < 55296 ? String.fromCharCode(code) : unsupported("`chr` of this number");
		}),
		native("ord", "c", (value) => asString(value).length === 1 ? BigInt(asString(value).charCodeAt(0)) : unsupported("`ord` of this text")),
		native("hex", "x", (value) => formatField(machine, typeof value === "bigint" ? value : unsupported("`hex` of this value", value), void 0, "#x")),
		native("divmod", "a b", (a, b = null) => typeof a === "bigint" && typeof b === "bigint" ? new Tuple(["//", "%"].map((operator) => applyBinary(machine, operator, a, b))) : unsupported("`divmod` of these values", a, b)),
		native("float", "x", (value) => compute(machine, [value], toFloat)),
		native("repr", "object", (value) => compute(machine, [value], repr)),
		native("format", "value spec?", (value, spec = "") => formatField(machine, value, void 0, spec)),
		orEmpty("bool", () => false, isTruthy),
		orEmpty("tuple", () => new Tuple([]), (value) => new Tuple(listOf(machine, value))),
		orEmpty("list", () => machine.list([]), (value) => machine.list(listOf(machine, value))),
		...["set", "frozenset"].map((kind) => orEmpty(kind, () => new Unordered(machine, [], kind), (value) => new Unordered(machine, value instanceof Unordered ? value.items : listOf(machine, value), kind))),
		new Native("dict", { call: (args) => updateDict(machine, machine.dict(), args) }),
		native("len", "object", (value) => BigInt(lengthOf(machine, value))),
		native("getattr", "object name default?", (owner, name, fallback) => {
			if (fallback === void 0) return attributeOf(machine, owner, asString(name));
			const reached = owner instanceof Module && owner.kind === "library" ? lookUp(owner.variables, asString(name)) ?? null : owner;
			return machine.attempt([reached, fallback], () => orElse(optionalAttribute(machine, owner, asString(name)), () => fallback));
		}),
		native("hasattr", "object name", (owner, name) => machine.attempt(owner instanceof Instance ? [owner] : [], () => {
			const member = optionalAttribute(machine, owner, asString(name));
			return member !== void 0 && (member instanceof Present || known(member) !== void 0);
		})),
		native("setattr", "object name value", (owner, name, value = null) => {
			setAttribute(machine, owner, asString(name), value);
			return null;
		}),
		...iteratorFunctions(machine),
		...typeFunctions(machine),
		...descriptors(machine)
	].map((each) => asBuiltInClass(machine, each));
}
function stringClass(machine) {
	return new Native("str", {
		call: (args) => args.positional.length + entriesOf(args.keywords).length === 0 ? "" : machine.call(native("str", "object encoding?", (value, encoding) => {
			if (encoding === void 0) return textOf(machine, value);
			return value instanceof Bytes ? decode(machine, Buffer.from(value.latin1, "latin1"), encoding) : unsupported("`str` of this value", value);
		}), args),
		attribute: (name) => variadic(name, ([text, ...rest]) => machine.callWith(methodOfString(machine, asString(text), name) ?? unsupported(`\`str.${name}\``), ...rest))
	});
}
function lengthOf(machine, value) {
	const own = behaviourOf(value)?.length;
	if (own) return own();
	const plain = underlying(value);
	if (plain instanceof Stream || plain instanceof Instance) unsupported("`len` of this value");
	return listOf(machine, plain).length;
}
function optionalAttribute(machine, owner, name) {
	if (owner instanceof Module) return hasMember(owner, name) ? attributeOf(machine, owner, name) : void 0;
	known(owner);
	const region = { kind: "try" };
	let member;
	const raised = machine.control.run(region, () => {
		member = machine.attempt([owner], () => attributeOf(machine, owner, name));
	});
	if (region.doubt) {
		machine.escape([member ?? null], region.doubt.cause);
		throw new Unknowable(region.doubt.cause);
	}
	if (raised && !catches(exceptionClass("AttributeError"), raised.value)) throw raised;
	return member;
}
function hasMember(owner, name) {
	const member = lookUp(owner.variables, name);
	if (member !== void 0 && !(member instanceof Present)) known(member);
	const mayGain = ["__getattr__", "__path__"].some((key) => lookUp(owner.variables, key) !== void 0);
	if (member === void 0 && (owner.kind === "library" || mayGain)) unsupported(`whether \`${owner.name}\` has \`${name}\``);
	return member !== void 0;
}
// src/python/evaluator/library/contextlib.ts
function contextlibMembers(machine) {
	return {
		contextmanager: native("contextmanager", "func", (callee) => contextManager(machine, callee)),
		suppress: variadic("suppress", (types) => suppressing(machine, new Tuple(types))),
		nullcontext: native("nullcontext", "enter_result?", (value) => new Native("context", {
			holds: [value],
			enter: (body) => body(value)
		})),
		closing: native("closing", "thing", (thing) => thing instanceof Native && thing.name === "file" ? thing : unsupported("`closing` of this value", thing))
	};
}
function contextManager(machine, callee) {
	if (!(callee instanceof Closure)) return unsupported("`contextmanager` of this value", callee);
	return new Native("context manager", {
		holds: [callee],
		isMethod: true,
		call(args) {
			const generator = machine.call(callee, args);
			if (!(generator instanceof Generated)) return unsupported("a context manager that is no generator", generator);
			return new Native("context", {
				holds: [generator],
				enter: (body) => runAround(machine, generator, body)
			});
		}
	});
}
function suppressing(machine, types) {
	return new Native("context", {
		holds: [types],
		enter(body) {
			const region = { kind: "try" };
			const raised = machine.control.run(region, () => body(null));
			if (region.doubt) machine.control.mayJump("raise", region.doubt.cause);
			else if (raised && machine.attempt([], () => catches(types, raised.value)) === false) throw raised;
		}
	});
}
// src/python/evaluator/library/copy.ts
function copyMembers(machine) {
	return { deepcopy: native("deepcopy", "x", (value) => deepCopy(machine, value, new Map())) };
}
function deepCopy(machine, value, copies) {
	if (isConstant(value) || value instanceof Bytes) return value;
	const earlier = copies.get(known(value));
	if (earlier !== void 0) return earlier;
	const inner = (item) => machine.control.nested(() => deepCopy(machine, item, copies));
	if (value instanceof Tuple) return new Tuple(value.items.map(inner), value.fields);
	if (value instanceof List) {
		const list = machine.list([]);
		copies.set(value, list);
		list.items = value.items.map(inner);
		return list;
	}
	if (!(value instanceof Dict)) return unsupported("a deep copy of this value");
	const dict = machine.dict();
	copies.set(value, dict);
	for (const entry of entriesOf(value)) setEntry(machine, dict, entry.key, inner(entry.value), entry.origin);
	return dict;
}
// src/python/evaluator/library/dataclasses.ts
const CLASS_OPTIONS = [
	"init",
	"repr",
	"eq",
	"order",
	"frozen",
	"kw_only",
	"slots",
	"unsafe_hash",
	"match_args"
];
const FIELD_OPTIONS = [
	"default",
	"default_factory",
	"init",
	"repr",
	"compare",
	"kw_only",
	"hash",
	"metadata"
];
var Field = class extends Native {
	options;
	constructor(options) {
		super("Field", { holds: [...options.values()] });
		this.options = options;
	}
};
const FIELDS = new WeakMap();
function dataclassMembers(machine) {
	const values = (self) => [...fieldsOf(self).keys()].map((name) => {
		const value = attributeOf(machine, self, name);
		return [name, isConstant(value) ? value : unsupported("a deep copy of a field", value)];
	});
	return {
		dataclass: new Native("dataclass", { call({ positional: [type], keywords }) {
			const options = optionsOf(keywords, CLASS_OPTIONS);
			const decorate = (given) => makeDataclass(machine, given, options);
			return type === void 0 ? native("dataclass", "cls", decorate) : decorate(type);
		} }),
		field: new Native("field", { call: ({ keywords }) => new Field(optionsOf(keywords, FIELD_OPTIONS)) }),
		asdict: native("asdict", "obj", (self) => machine.dict(values(self))),
		astuple: native("astuple", "obj", (self) => new Tuple(values(self).map(([, value]) => value))),
		replace: new Native("replace", { call({ positional: [self = null], keywords }) {
			const kept = namesWith(fieldsOf(self), "init").map((name) => [name, attributeOf(machine, self, name)]);
			const all = updateDict(machine, machine.dict(kept), {
				positional: [],
				keywords
			});
			return machine.call(attributeOf(machine, self, "__class__"), {
				positional: [],
				keywords: all
			});
		} })
	};
}
function optionsOf(keywords, allowed) {
	const entries = entriesOf(keywords);
	if (entries.some(({ key }) => !allowed.includes(String(key)))) unsupported("a dataclass with these options");
	return new Map(entries.map(({ key, value }) => [key, value]));
}
function isOn(options, name, fallback) {
	return options.has(name) ? isTruthy(options.get(name) ?? null) : fallback;
}
function namesWith(fields, option) {
	return [...fields].filter(([, options]) => isOn(options, option, true)).map(([name]) => name);
}
function inheritedFields(type) {
	return type instanceof Class ? type.mro.map((each) => FIELDS.get(each)).find(Boolean) : void 0;
}
function fieldsOf(self) {
	return self instanceof Instance && inheritedFields(self.type) || unsupported("an object that is no dataclass", self);
}
function failsOutsideModules(machine, { scope, fields = [] }) {
	if (lookUp(scope.globals, "__name__") !== "<file>") return;
	const postponed = lookUp(scope.globals, "annotations");
	const areAllText = postponed instanceof Unknown && postponed.name === "__future__.annotations";
	const isBareName = ({ annotation }) => (areAllText ? /^\w+\b(?!\s*\.)/ : /^["']\w+\b(?!\s*\.)/).test(annotation);
	if (!fields.some(isBareName) || machine.control.doubtAbout() || machine.control.isInTry) return;
	machine.failure ??= machine.control.cause("a dataclass whose annotations are text, in a file that is not imported");
}
function makeDataclass(machine, type, options) {
	if (!(type instanceof Class) || type.foreign) return unsupported("a dataclass of this class", type);
	failsOutsideModules(machine, type);
	const fields = collectFields(machine, type, isOn(options, "kw_only", false));
	FIELDS.set(type, fields);
	const add = (name, call) => {
		if (lookUp(type.variables, name) === void 0) setEntry(machine, type.variables, name, method(name, call));
	};
	const compared = (self) => new Tuple(namesWith(fields, "compare").map((name) => attributeOf(machine, self, name)));
	if (isOn(options, "init", true)) {
		const callsHook = definedMember(type, "__post_init__") !== void 0;
		add("__init__", (self, args) => {
			initialise(machine, self, fields, args);
			if (callsHook) machine.callWith(attributeOf(machine, self, "__post_init__"));
			return null;
		});
	}
	if (isOn(options, "repr", true)) add("__repr__", (self) => {
		if (self.type.scope.kind !== "module") unsupported("the text of a nested dataclass");
		const parts = namesWith(fields, "repr").map((name) => `${name}=${reprOf(machine, attributeOf(machine, self, name))}`);
		return `${self.type.name}(${parts.join(", ")})`;
	});
	const orders = isOn(options, "order", false) ? [
		"<",
		"<=",
		">",
		">="
	] : [];
	for (const operator of isOn(options, "eq", true) ? ["==", ...orders] : []) add(COMPARISONS[operator] ?? "", (self, { positional: [other = null] }) => known(other) instanceof Instance && other.type === self.type ? holds(machine, operator, compared(self), compared(other)) : NOT_IMPLEMENTED);
	if (isOn(options, "frozen", false)) add("__setattr__", () => unsupported("an assignment to a frozen dataclass"));
	if (isOn(options, "slots", false)) setEntry(machine, type.variables, "__slots__", new Tuple([...fields.keys()]));
	return type;
}
function collectFields(machine, type, areKeywords) {
	const fields = new Map(type.mro.toReversed().flatMap((each) => [...inheritedFields(each === type ? null : each) ?? []]));
	for (const { name, annotation } of type.fields ?? unsupported("fields that are declared under a condition")) {
		if (/\b(?:InitVar|KW_ONLY)\b/.test(annotation) || fields.has(name) && annotation.includes("ClassVar")) unsupported(`a field of the type \`${annotation}\``);
		if (/^\W*(?:\w+\.)?ClassVar\b/.test(annotation)) continue;
		const given = classMember(type, name);
		if (given !== void 0 && known(given) instanceof Native && given.behaviour.get) unsupported("a field that is a descriptor");
		const options = given instanceof Field ? given.options : new Map(given === void 0 ? [] : [["default", given]]);
		fields.set(name, new Map([["kw_only", areKeywords], ...options]));
		if (!(given instanceof Field)) continue;
		if (options.has("default")) setEntry(machine, type.variables, name, options.get("default") ?? null);
		else deleteEntry(machine, type.variables, name);
		Object.assign(type, { holds: [...type.holds, given] });
	}
	return fields;
}
function initialise(machine, self, fields, args) {
	const accepted = namesWith(fields, "init");
	const ordered = accepted.filter((name) => !isTruthy(fields.get(name)?.get("kw_only") ?? null));
	const given = new Map(args.positional.map((value, index) => [ordered[index] ?? null, value]));
	const named = entriesOf(args.keywords);
	if (given.has(null) || named.some(({ key }) => given.has(key) || !accepted.includes(String(key)))) unsupported("a dataclass with these arguments");
	for (const { key, value } of named) given.set(key, value);
	const custom = definedMember(self.type, "__setattr__");
	if (custom !== void 0 && !(custom instanceof Native)) unsupported("a dataclass with `__setattr__`");
	for (const [name, options] of fields) {
		const factory = options.get("default_factory");
		const fallback = () => factory === void 0 ? options.get("default") : machine.callWith(factory);
		const value = given.has(name) ? given.get(name) : fallback();
		if (value !== void 0) setOnInstance(machine, self, name, value);
		else if (accepted.includes(name)) unsupported(`a call without the argument \`${name}\``);
	}
}
// src/python/evaluator/library/enum.ts
const AUTO = new Native("auto", {});
const CUSTOM = [
	"__new__",
	"__init__",
	"_generate_next_value_",
	"_missing_",
	"_ignore_"
];
function enumMembers(machine) {
	const builtIn = (name) => memberOf(machine, "builtins", name);
	const part = (self, name) => lookUp(self.variables, name) ?? null;
	const label = (self) => `${self.type.name}.${asString(part(self, "_name_"))}`;
	const readOnly = (name) => new Native("field", {
		get: (self) => self ? part(self, name) : unsupported("this member of an enum"),
		set: () => unsupported("an assignment to an enum's member")
	});
	const plain = modelClass(machine, "Enum", {
		__init_subclass__: native("__init_subclass__", "cls", (type) => {
			if (!(type instanceof Class)) return null;
			const outcome = machine.attempt([type], () => createMembers(machine, type, type.mro.includes(text)));
			if (outcome instanceof Unknown) type.foreign = outcome.cause;
			return null;
		}),
		name: readOnly("_name_"),
		value: readOnly("_value_"),
		__str__: method("__str__", label),
		__repr__: method("__repr__", (self) => `<${label(self)}: ${reprOf(machine, part(self, "_value_"))}>`),
		__format__: method("__format__", (self, { positional: [spec = ""] }) => {
			if (self.underlying !== void 0 && !(definedMember(self.type, "__str__") instanceof Closure)) unsupported("the format of an enum that extends `str` or `int`, which changed in Python 3.11");
			return formatField(machine, textOf(machine, self), void 0, spec);
		}),
		__bool__: method("__bool__", (self) => self.underlying !== "" && self.underlying !== 0n)
	});
	const likeValue = {
		__str__: method("__str__", (self) => textOf(machine, part(self, "_value_"))),
		__format__: method("__format__", (self, { positional: [spec = ""] }) => definedMember(self.type, "__str__") instanceof Closure ? unsupported("the format of an enum with its own `__str__`") : formatField(machine, part(self, "_value_"), void 0, spec))
	};
	const text = modelClass(machine, "StrEnum", likeValue, [builtIn("str"), plain]);
	const number = modelClass(machine, "IntEnum", likeValue, [builtIn("int"), plain]);
	for (const type of [
		plain,
		text,
		number
	]) type.behaviour.call = () => unsupported("an enum that a call makes");
	return {
		Enum: plain,
		IntEnum: number,
		StrEnum: text,
		auto: native("auto", "", () => AUTO),
		unique: native("unique", "enumeration", (type) => type)
	};
}
function createMembers(machine, type, namesAreValues) {
	const isCustom = (each) => each instanceof Class && CUSTOM.some((name) => lookUp(each.variables, name) !== void 0);
	if (type.mro.some(isCustom) || /\bauto\(\)[ \t]*[^\s#]/.test(type.text)) unsupported("an enum that makes its members itself");
	const mixedIn = type.mro.find((each) => each instanceof Native);
	const members = [];
	const byName = new Map();
	const find = (wanted) => members.find(({ value, member }) => member === wanted || holds(machine, "==", value, wanted))?.member;
	for (const { key, value: written } of entriesOf(type.variables)) {
		const name = asString(key);
		if (/^__|^_.*_$|^_\w+__/.test(name) || known(written) instanceof Closure || behaviourOf(written)?.get) continue;
		const next = () => namesAreValues ? name.toLowerCase() : nextNumber(members.map(({ value }) => value));
		const value = written === AUTO ? next() : written;
		if (!(mixedIn ? isConstant(value) && behaviourOf(mixedIn)?.hasInstance?.(value) && typeof value !== "boolean" : isConstant(value) || value instanceof Tuple) || name === "name" || name === "value") unsupported(`the member \`${name}\` of an enum`);
		let member = find(value);
		if (!member) {
			member = newInstance(machine, type, mixedIn && value);
			setEntry(machine, member.variables, "_name_", name);
			setEntry(machine, member.variables, "_value_", value);
			members.push({
				value,
				member
			});
		}
		byName.set(name, member);
		setEntry(machine, type.variables, name, member);
	}
	Object.assign(type.behaviour, {
		call: native(type.name, "value", (value) => find(value) ?? machine.fail("ValueError", "a value that the enum lacks")).behaviour.call,
		item: (name) => byName.get(asString(name)) ?? machine.fail("KeyError", "a name that the enum lacks"),
		iterate: () => members.map(({ member }) => member),
		truth: () => true,
		setAttribute: void 0
	});
}
function nextNumber(earlier) {
	return earlier.reduce((next, value, index) => typeof value === "bigint" && (index === 0 || value >= next) ? value + 1n : unsupported("`auto()` after these values"), 1n);
}
// src/python/evaluator/library/functools.ts
function functoolsMembers(machine) {
	return {
		cache: cacheDecorator(machine),
		lru_cache: cacheDecorator(machine),
		partial: partial(machine),
		wraps: native("wraps", "wrapped", (wrapped) => native("wraps", "wrapper", (wrapper) => wrapper instanceof Closure ? wrapper : unsupported("`wraps` of this value", wrapper), [wrapped])),
		reduce: native("reduce", "function iterable initial?", (combine, items = null, initial) => {
			let result = initial;
			for (const item of iterate(machine, items)) result = result === void 0 ? item : machine.callWith(combine, result, item);
			return result === void 0 ? unsupported("`reduce` of nothing") : result;
		}),
		cached_property: native("cached_property", "func", (getter) => cachedProperty(machine, getter)),
		total_ordering: native("total_ordering", "cls", (type) => completeOrder(machine, type))
	};
}
function partial(machine) {
	return new Native("partial", { call: ({ positional: [callee = null, ...first], keywords: fixed }) => new Native("partial function", {
		holds: [
			callee,
			...first,
			fixed
		],
		call({ positional, keywords }) {
			const all = updateDict(machine, machine.dict(), {
				positional: [fixed],
				keywords
			});
			return machine.call(callee, {
				positional: [...first, ...positional],
				keywords: all
			});
		}
	}) });
}
function cacheDecorator(machine) {
	const decorator = new Native("cache", { call({ positional: [wrapped], keywords }) {
		const size = wrapped === void 0 ? entriesOf(keywords)[0]?.value : wrapped;
		if (typeof size === "bigint" && size <= 0n) unsupported("a cache that keeps nothing");
		if (wrapped === void 0 || isConstant(wrapped)) return decorator;
		const results = machine.dict();
		return new Native("cached function", {
			holds: [wrapped, results],
			isMethod: true,
			call(args) {
				const [earlier] = entriesOf(results);
				const key = args.keywords.entries.size === 0 && args.positional.every((each) => typeof each === "string") ? hashOf(new Tuple(args.positional)) : null;
				if (earlier) return key !== null && earlier.key === key ? earlier.value : unsupported("a second call of a cached function");
				const result = machine.call(wrapped, args);
				setEntry(machine, results, key, result);
				return result;
			}
		});
	} });
	return decorator;
}
function cachedProperty(machine, getter) {
	const descriptor = new Native("cached property", {
		holds: [getter],
		get(self, type) {
			if (!self) return descriptor;
			const { key } = type.mro.flatMap((each) => each instanceof Class ? entriesOf(each.variables) : []).find(({ value }) => value === descriptor) ?? unsupported("a property without a name");
			const value = machine.callWith(getter, self);
			setEntry(machine, self.variables, key, value);
			return value;
		}
	});
	return descriptor;
}
function completeOrder(machine, type) {
	if (!(type instanceof Class) || !type.mro.every((each) => each instanceof Class) || !(definedMember(type, "__lt__") instanceof Closure)) return unsupported("`total_ordering` of this class", type);
	for (const operator of [
		"<=",
		">",
		">="
	]) {
		const name = COMPARISONS[operator] ?? "";
		const derived = method(name, (self, { positional: [other = null] }) => {
			const less = machine.callWith(attributeOf(machine, self, "__lt__"), other);
			if (less === NOT_IMPLEMENTED) return less;
			if (operator === "<=") return isTruthy(less) ? less : holds(machine, "==", self, other);
			return !isTruthy(less) && (operator === ">=" || holds(machine, "!=", self, other));
		});
		if (definedMember(type, name) === void 0) setEntry(machine, type.variables, name, derived);
	}
	return type;
}
// src/python/evaluator/library/incremental.ts
const PARAMETERS = "package major minor micro release_candidate? prerelease? post? dev?";
function incrementalVersion(machine) {
	return native("Version", PARAMETERS, (name, ...given) => {
		const [major = null, minor = null, micro = null, candidate = null, oldCandidate = null, post = null, dev = null] = given;
		if (isTruthy(candidate) && isTruthy(oldCandidate)) machine.fail("ValueError", "two release candidates");
		const rc = isTruthy(oldCandidate) ? oldCandidate : candidate;
		const suffix = (label, number) => number === null ? "" : `${label}${asInteger(number)}`;
		const text = major === "NEXT" ? major : [
			major,
			minor,
			micro
		].map(asInteger).join(".") + suffix("rc", rc) + suffix(".post", post) + suffix(".dev", dev);
		const fields = Object.entries({
			package: name,
			major,
			minor,
			micro,
			release_candidate: rc,
			post,
			dev
		});
		const methods = [
			"public",
			"short",
			"base",
			"local"
		].map((each) => [each, native(each, "", () => text)]);
		return instance("Version", Object.fromEntries([...fields, ...methods].map(([key, value]) => [key, () => value])));
	});
}
// src/python/evaluator/library/inspect.ts
function inspectMembers(machine) {
	const frames = new Map();
	const fileOf = (subject) => {
		if (subject instanceof Module && subject.kind === "project") return asString(lookUp(subject.variables, "__file__"));
		const scope = subject instanceof Closure ? subject.code.scope : frames.get(subject);
		return scope ? fileOfCode(machine, scope) : unsupported("the file of this value", subject);
	};
	const currentFrame = new Native("currentframe", { call({ scope = unsupported("this use of `currentframe`") }) {
		const frame = instance("frame", { f_code: () => instance("code object", { co_filename: () => fileOfCode(machine, scope) }) });
		frames.set(frame, scope);
		return frame;
	} });
	return byName([
		currentFrame,
		native("getfile", "object", fileOf),
		native("getsourcefile", "object", fileOf)
	]);
}
function fileOfCode(machine, { globals, file }) {
	const path = asString(lookUp(globals, "__file__"));
	if (machine.host.nameOf(path) !== file) unsupported("the file of code that `exec` runs");
	return lookUp(globals, "__name__") === "__main__" ? "<string>" : path;
}
// src/python/evaluator/library/itertools.ts
function itertoolsMembers(machine) {
	function* chain(sources) {
		for (const source of sources) yield* iterate(machine, source);
	}
	function* takeWhile(test, source) {
		for (const item of iterate(machine, source)) {
			if (!isTruthy(machine.callWith(test, item))) return;
			yield item;
		}
	}
	return byName([variadic("chain", (sources) => machine.stream(chain(sources), sources)), native("takewhile", "predicate iterable", (test, source = null) => machine.stream(takeWhile(test, source), [test, source]))]);
}
// src/python/evaluator/library/json.ts
const MAX_INDENT = 16;
function checkDataSize(text) {
	if (text.length > 524288) unsupported("more than 512 KiB of JSON or TOML");
}
function jsonMembers(machine) {
	const loads = (source) => {
		const text = source instanceof Bytes ? decode(machine, Buffer.from(source.latin1, "latin1")) : asString(source);
		machine.control.spend(text.length / 100);
		checkDataSize(text);
		return fromData(machine, parseJson(text));
	};
	const dumps = (value, indent = null, sorts = false) => {
		if (indent !== null && asInteger(indent) > MAX_INDENT) unsupported("an indent this wide");
		return toJson(machine, value, {
			step: indent === null ? void 0 : " ".repeat(Math.max(asInteger(indent), 0)),
			sorts: isTruthy(sorts)
		}, "\n");
	};
	return byName([
		native("loads", "s", loads),
		native("load", "fp", (file) => loads(machine.callWith(attributeOf(machine, file, "read")))),
		native("dumps", "obj indent? sort_keys?", dumps),
		native("dump", "obj fp indent? sort_keys?", (value, file = null, indent, sorts) => {
			machine.callWith(attributeOf(machine, file, "write"), dumps(value, indent, sorts));
			return null;
		})
	]);
}
function parseJson(text) {
	try {
		JSON.parse(text);
		const marked = text.replace(/"(?:[^"\\]+|\\.)*"|[-\d][-+.\deE]*/g, (token) => {
			if (token.startsWith("\"")) return `"s${token.slice(1)}`;
			return /^-?\d{1,99}$/.test(token) ? `"i${token}"` : token;
		});
		return JSON.parse(marked, (_, part) => {
			if (typeof part === "string") return part.startsWith("i") ? BigInt(part.slice(1)) : part.slice(1);
			if (typeof part !== "object" || part === null || Array.isArray(part)) return part;
			return new Map(Object.entries(part).map(([key, value]) => [key.slice(1), value]));
		});
	} catch {
		return unsupported("text that is not plain JSON");
	}
}
function fromData(machine, data) {
	const convert = (part) => machine.control.nested(() => fromData(machine, part));
	if (data === null || typeof data === "string" || typeof data === "boolean" || typeof data === "bigint" || typeof data === "number") return data;
	if (Array.isArray(data)) return machine.list(data.map(convert));
	if (data instanceof Date || Object.keys(data).some((key) => /^\d+$/.test(key))) return new Unknown(machine.control.cause("a date, or a table whose keys are numbers"));
	const entries = data instanceof Map ? [...data] : Object.entries(data);
	return machine.dict(entries.map(([key, part]) => [key, convert(part)]));
}
function toJson(machine, value, style, margin) {
	if (value === null || typeof value === "boolean" || typeof value === "bigint") return String(value);
	if (typeof value === "string") {
		machine.control.spend(value.length / 100);
		return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
	}
	const inner = margin + (style.step ?? "");
	const convert = (part) => machine.control.nested(() => toJson(machine, part, style, inner));
	const joined = (parts) => style.step === void 0 || parts.length === 0 ? parts.join(", ") : inner + parts.join(`,${inner}`) + margin;
	if (value instanceof List || value instanceof Tuple) return `[${joined(known(value).items.map(convert))}]`;
	if (!(value instanceof Dict)) return unsupported("this value as JSON", value);
	const entries = entriesOf(value).map(({ key, value: item }) => ({
		key: asString(key),
		item
	}));
	if (style.sorts) entries.sort((a, b) => Buffer.compare(Buffer.from(a.key), Buffer.from(b.key)));
	return `{${joined(entries.map(({ key, item }) => `${convert(key)}: ${convert(item)}`))}}`;
}
// src/python/evaluator/library/models.ts
function withModels(machine, name, usual) {
	const models = machine.session.modules ?? {};
	const own = Object.hasOwn(models, name) ? models[name] : void 0;
	const leaves = Object.keys(models).filter((dotted) => dotted.startsWith(`${name}.`)).flatMap((dotted) => dotted.slice(name.length + 1).split(".", 1));
	if (!own && leaves.length === 0) return usual;
	const inner = leaves.map((leaf) => [leaf, machine.library(`${name}.${leaf}`) ?? null]);
	return {
		...usual,
		...Object.fromEntries(inner),
		...own?.(machine)
	};
}
// src/python/evaluator/library/named-tuples.ts
function namedTuple(machine) {
	return native("namedtuple", "typename field_names defaults?", (name, written = null, defaults = null) => {
		const fields = typeof written === "string" ? written.split(/[\s,]+/).filter(Boolean) : listOf(machine, written).map(asString);
		return tupleClass(machine, asString(name), fields, defaults === null ? [] : listOf(machine, defaults));
	});
}
function typedNamedTuple(machine) {
	const base = modelClass(machine, "NamedTuple", {
		__init_subclass__: native("__init_subclass__", "cls", (type) => {
			if (!(type instanceof Class && type.bases.includes(base))) return null;
			const fields = type.fields?.map(({ name }) => name) ?? unsupported("fields that are declared under a condition");
			const defaults = fields.map((name) => lookUp(type.variables, name)).filter((value) => value !== void 0);
			for (const [name, member] of Object.entries(membersOf(machine, fields, defaults))) if (fields.includes(name) || !type.variables.entries.has(hashOf(name))) setEntry(machine, type.variables, name, member);
			return null;
		}),
		__slots__: new Tuple([])
	}, [builtInTuple(machine)]);
	base.behaviour.call = native("NamedTuple", "typename fields", (name, pairs = null) => {
		const fields = listOf(machine, pairs).map((pair) => asString(listOf(machine, pair)[0]));
		return tupleClass(machine, asString(name), fields, []);
	}).behaviour.call;
	return base;
}
function builtInTuple(machine) {
	return memberOf(machine, "builtins", "tuple");
}
function tupleClass(machine, name, fields, defaults) {
	const type = modelClass(machine, name, membersOf(machine, fields, defaults), [builtInTuple(machine)]);
	return Object.assign(type, { holds: [type.variables] });
}
function membersOf(machine, fields, defaults) {
	const required = fields.length - defaults.length;
	const itemsOf = ({ underlying }) => underlying instanceof Tuple ? underlying.items : unsupported("a named tuple without items");
	const pairsOf = (self) => fields.map((name, index) => [name, itemsOf(self)[index] ?? null]);
	const create = (type, items) => type instanceof Class && items.length === fields.length ? newInstance(machine, type, new Tuple(items)) : unsupported("a named tuple of these items", type);
	const field = (index) => new Native("field", {
		get: (self) => self ? itemsOf(self)[index] ?? null : unsupported("a field of a named tuple's class"),
		set: () => unsupported("an assignment to a named tuple's field")
	});
	const parameters = ["_cls", ...fields.map((name, index) => index < required ? name : `${name}?`)];
	const make = native("_make", "cls iterable", (type, items = null) => create(type, listOf(machine, items)));
	return {
		...Object.fromEntries(fields.map((name, index) => [name, field(index)])),
		__new__: native("a named tuple", parameters.join(" "), (type, ...items) => create(type, items.map((item, index) => item === void 0 ? defaults[index - required] ?? null : item)), defaults),
		__repr__: method("__repr__", (self) => {
			const parts = pairsOf(self).map(([name, item]) => `${name}=${reprOf(machine, item)}`);
			return `${self.type.name}(${parts.join(", ")})`;
		}),
		__slots__: new Tuple([]),
		_fields: new Tuple(fields),
		_make: new Native("class method", { get: (_, type) => bound(machine, make, type) }),
		_asdict: method("_asdict", (self) => machine.dict(pairsOf(self))),
		_replace: method("_replace", (self, { keywords }) => {
			const changes = entriesOf(keywords).map(({ key, value }) => [key, value]);
			return create(self.type, [...new Map([...pairsOf(self), ...changes]).values()]);
		})
	};
}
// src/python/evaluator/library/re.ts
const FLAGS = [
	{
		letter: "i",
		names: ["I", "IGNORECASE"],
		bit: 2
	},
	{
		letter: "m",
		names: ["M", "MULTILINE"],
		bit: 8
	},
	{
		letter: "s",
		names: ["S", "DOTALL"],
		bit: 16
	},
	{
		letter: "",
		names: ["U", "UNICODE"],
		bit: 32
	},
	{
		letter: "x",
		names: ["X", "VERBOSE"],
		bit: 64
	},
	{
		letter: "a",
		names: ["A", "ASCII"],
		bit: 256
	}
];
const OF_BYTES = new WeakSet();
function reMembers(machine) {
	const compiled = new Map();
	const compile = (pattern, flags = 0n) => {
		const bits = asInteger(flags);
		const set = FLAGS.filter(({ bit }) => bits & bit);
		if (bits !== set.reduce((sum, { bit }) => sum + bit, 0)) unsupported("these regex flags");
		if (pattern instanceof Native) return bits === 0 && compiled.get(pattern) || unsupported("this pattern");
		const isBytes = pattern instanceof Bytes;
		const text = isBytes ? pattern.latin1 : asString(pattern);
		const letters = set.map(({ letter }) => letter).join("") + (isBytes ? "a" : "");
		const key = `${bits}${letters}:${text}`;
		const regex = compiled.get(key) ?? machine.ask(() => compileRegex(text, letters));
		if (isBytes) OF_BYTES.add(regex);
		compiled.set(key, regex);
		return regex;
	};
	const table = Object.entries(operations(machine));
	const patternObject = (pattern, flags = 0n) => {
		if (pattern instanceof Native) return pattern;
		const regex = compile(pattern, flags);
		const methods = table.map(([name, [parameters, run]]) => [name, () => native(name, parameters, (...values) => run(regex, ...values))]);
		const object = new Native("Pattern", {
			text: `${asInteger(flags) & -33}${pattern instanceof Bytes ? "b" : ""}:${regex.pattern}`,
			attribute: attributeFrom(Object.fromEntries(methods))
		});
		compiled.set(object, regex);
		return object;
	};
	const functions = table.map(([name, [parameters, run]]) => [name, native(name, `pattern ${parameters} flags?`, (pattern, ...rest) => run(compile(pattern, rest.pop()), ...rest))]);
	return {
		...Object.fromEntries(FLAGS.flatMap(({ names, bit }) => names.map((name) => [name, BigInt(bit)]))),
		...Object.fromEntries(functions),
		compile: native("compile", "pattern flags?", (pattern, flags) => patternObject(pattern, flags)),
		escape: native("escape", "pattern", (text) => escapeRegex(asString(text)))
	};
}
function operations(machine) {
	const over = (regex, subject, work) => {
		const text = textFor(regex, subject);
		machine.control.spend(text.length / 100);
		const result = machine.ask(() => catchLimit(() => withOrigin(machine.control.origin, () => work(text))));
		if (result instanceof LimitError) throw result;
		machine.control.readClock();
		return result;
	};
	const find = (name) => ["string", (regex, subject) => matchObject(machine, regex, over(regex, subject, (text) => regex[name](text)))];
	return {
		search: find("search"),
		match: find("match"),
		fullmatch: find("fullmatch"),
		findall: ["string", (regex, subject) => resultOf(machine, regex, machine.list(over(regex, subject, (text) => regex.findall(text)).map((found) => Array.isArray(found) ? new Tuple(found) : found)))],
		finditer: ["string", (regex, subject) => machine.stream(over(regex, subject, (text) => regex.finditer(text)).map((match) => matchObject(machine, regex, match)), [])],
		sub: ["repl string count?", (regex, replacement, subject, count = 0n) => {
			if (!(replacement instanceof Closure)) return resultOf(machine, regex, over(regex, subject, (text) => regex.sub(textFor(regex, replacement), text, limitOf(count))));
			const parts = over(regex, subject, (text) => regex.finditer(text, limitOf(count))).map((match) => textFor(regex, machine.callWith(replacement, matchObject(machine, regex, match))));
			let next = 0;
			return resultOf(machine, regex, over(regex, subject, (text) => regex.sub(() => parts[next++] ?? "", text, limitOf(count))));
		}],
		split: ["string maxsplit?", (regex, subject, count = 0n) => resultOf(machine, regex, machine.list(over(regex, subject, (text) => regex.split(text, limitOf(count))).map((piece) => piece ?? null)))]
	};
}
function textFor(regex, value = null) {
	return asString(OF_BYTES.has(regex) ? asText(value) : value);
}
function resultOf(machine, regex, value) {
	return OF_BYTES.has(regex) ? asBytes(machine, value) : value;
}
function limitOf(count) {
	return asInteger(count) < 0 ? unsupported("a negative count") : asInteger(count);
}
function catchLimit(work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof LimitError) return error;
		throw error;
	}
}
function matchObject(machine, regex, match) {
	if (!match) return null;
	const { subject } = match;
	const group = (key) => {
		const index = typeof key === "string" ? regex.groupNames.get(key) ?? -1 : asInteger(key);
		if (index < 0 || index > regex.groupCount) machine.fail("IndexError", "a group that the pattern lacks");
		return resultOf(machine, regex, match.group(index) ?? null);
	};
	const span = (key) => {
		const index = typeof key === "string" ? key : asInteger(key ?? 0n);
		const [start, end] = group(key ?? 0n) === null ? [] : match.span(index) ?? [];
		if (start === void 0 || end === void 0) return [-1n, -1n];
		return [BigInt(characterCount(subject.slice(0, start))), BigInt(characterCount(subject.slice(0, end)))];
	};
	return new Native("Match", {
		item: group,
		attribute: attributeFrom({
			group: () => variadic("group", (keys) => keys.length > 1 ? new Tuple(keys.map(group)) : group(keys[0] ?? 0n)),
			start: () => native("start", "group?", (key) => span(key)[0]),
			end: () => native("end", "group?", (key) => span(key)[1]),
			span: () => native("span", "group?", (key) => new Tuple(span(key))),
			groups: () => native("groups", "default?", (fallback) => new Tuple(match.groups().map((text) => resultOf(machine, regex, text ?? null) ?? fallback))),
			groupdict: () => native("groupdict", "default?", (fallback) => machine.dict([...regex.groupNames.keys()].map((name) => [name, group(name) ?? fallback])))
		})
	});
}
// src/python/evaluator/library/resources.ts
function resourcePath(machine, anchor, name = ".") {
	const module = typeof anchor === "string" ? requireModule(machine, anchor) : anchor;
	if (!(module instanceof Module && module.kind === "project")) return unsupported("a file of this package", module);
	const file = lookUp(module.variables, "__file__");
	if (file === null) unsupported("a file of a namespace package");
	return path.join(path.dirname(asString(file)), asString(name));
}
function pkgutilMembers(machine) {
	return byName([native("get_data", "package resource", (anchor, name) => readFile(machine, resourcePath(machine, anchor, name), { mode: "rb" })), native("extend_path", "path name", (folders) => {
		const others = new Unknown(machine.control.cause("the other folders of a namespace package"));
		return machine.list([...listOf(machine, folders), others]);
	})]);
}
function resourcesMembers(machine) {
	const at = (anchor, name) => resourcePath(machine, anchor, name);
	const giving = (value) => new Native("context", {
		enter: (body) => body(value),
		holds: [value]
	});
	return byName([
		native("files", "package", (anchor) => joinPaths(machine, [at(anchor)])),
		native("as_file", "path", giving),
		native("path", "package resource", (anchor, name) => giving(joinPaths(machine, [at(anchor, name)]))),
		native("read_binary", "package resource", (anchor, name) => readFile(machine, at(anchor, name), { mode: "rb" })),
		native("open_binary", "package resource", (anchor, name) => openFile(machine, at(anchor, name), { mode: "rb" })),
		native("read_text", "package resource encoding? errors?", (anchor, name, encoding, errors) => readFile(machine, at(anchor, name), {
			encoding,
			errors
		})),
		native("open_text", "package resource encoding? errors?", (anchor, name, encoding, errors) => openFile(machine, at(anchor, name), {
			encoding,
			errors
		}))
	]);
}
function pkgResourcesMembers(machine) {
	const parameters = "package_or_requirement resource_name";
	return byName([native("resource_filename", parameters, (anchor, name) => resourcePath(machine, anchor, name)), native("resource_string", parameters, (anchor, name) => readFile(machine, resourcePath(machine, anchor, name), { mode: "rb" }))]);
}
// src/python/evaluator/library/shlex.ts
const WORD = /(?:[\w./=%:+@,-]|'[^']*'|"[^"$`\\]*")+/g;
const MAX_LENGTH = 2e3;
function shlexMembers(machine) {
	return { split: native("split", "s", (line) => machine.list(shellWords(asString(line)) ?? unsupported("this command line"))) };
}
function shellWords(line) {
	if (line.length > MAX_LENGTH || /[^ ]/.test(line.replace(WORD, ""))) return void 0;
	return (line.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
}
// src/python/evaluator/library/six.ts
function sixMembers(machine) {
	const builtIn = (name) => memberOf(machine, "builtins", name);
	return {
		PY2: false,
		PY3: true,
		text_type: builtIn("str"),
		binary_type: builtIn("bytes"),
		string_types: new Tuple([builtIn("str")]),
		integer_types: new Tuple([builtIn("int")]),
		exec_: builtIn("exec")
	};
}
// src/python/evaluator/library/source-files.ts
function impMembers(machine) {
	return byName([native("load_source", "name pathname", (name, file = null) => {
		const loader = machine.callWith(memberOf(machine, "importlib.machinery", "SourceFileLoader"), name, file);
		return machine.callWith(attributeOf(machine, loader, "load_module"));
	})]);
}
function tokenizeMembers(machine) {
	return byName([native("open", "filename", (file) => {
		const content = readFile(machine, file, { mode: "rb" });
		return openFile(machine, file, { encoding: sourceEncoding(content instanceof Bytes ? content.latin1 : content) });
	})]);
}
// src/python/evaluator/library/loaders.ts
var Loaders = class {
	#machine;
	constructor(machine) {
		this.#machine = machine;
	}
	importModule() {
		return reachingAnyModule(this.#machine, "import_module", ({ positional: [name] }) => asString(name).startsWith(".") ? unsupported("a relative `import_module`") : requireModule(this.#machine, asString(name)));
	}
	specFromFileLocation() {
		return native("spec_from_file_location", "name location", (name, location) => instance("ModuleSpec", {
			name: () => name,
			origin: () => pathText(location),
			loader: () => this.#loader(name, location)
		}));
	}
	moduleFromSpec() {
		return native("module_from_spec", "spec", (spec) => {
			if (!(spec instanceof Native && spec.name === "ModuleSpec")) unsupported("this module spec", spec);
			return this.#create(spec.behaviour.attribute?.("name"), spec.behaviour.attribute?.("origin"));
		});
	}
	sourceFileLoader() {
		return native("SourceFileLoader", "fullname path", (name, file) => this.#loader(name, file));
	}
	runPath() {
		return native("run_path", "path_name", (file) => {
			const module = createModule(this.#machine, "<run_path>", pathText(file));
			return this.#run(module, file).variables;
		});
	}
	#loader(name, file) {
		return instance("SourceFileLoader", {
			exec_module: () => native("exec_module", "module", (module) => this.#run(module, file) && null),
			load_module: () => native("load_module", "name?", () => {
				const machine = this.#machine;
				const module = machine.modules.get(asString(name)) ?? this.#create(name, file);
				machine.modules.set(asString(name), module);
				return this.#run(module, file);
			})
		});
	}
	#create(name, file) {
		const absolute = this.#machine.disk.absolute(pathText(file));
		return createModule(this.#machine, asString(name), absolute, packageFolder(absolute));
	}
	#run(module, file) {
		const machine = this.#machine;
		if (!(module instanceof Module)) return unsupported("code that runs in this object", module);
		const absolute = machine.disk.unchanged(pathText(file));
		if (!machine.ask(() => machine.host.isFile(absolute))) machine.fail("FileNotFoundError", `the missing file \`${pathText(file)}\``);
		runModule(machine, module.variables, machine.ask(() => machine.host.source(absolute)));
		return module;
	}
};
// src/python/evaluator/library/python-version.ts
const OLDEST_MINOR = 8n;
function pythonVersion(machine) {
	const varies = new Present(machine.control.cause("the version of Python"));
	return { version_info: new Tuple([
		3n,
		new AtLeast(varies.cause, OLDEST_MINOR),
		varies,
		varies,
		varies
	], [
		"major",
		"minor",
		"micro",
		"releaselevel",
		"serial"
	]) };
}
// src/python/evaluator/library/system.ts
const SYSTEM_MODULES = {
	os: (machine) => ({
		...osMembers(machine),
		...byName(osFileFunctions(machine))
	}),
	"os.path": (machine) => ({
		...byName(osPathFunctions(machine)),
		sep: path.sep,
		curdir: ".",
		pardir: ".."
	}),
	glob: (machine) => byName([globFunction(machine)]),
	shutil: (machine) => byName(shutilFunctions(machine)),
	sys: sysMembers,
	io: (machine) => ({ open: memberOf(machine, "builtins", "open") }),
	codecs: (machine) => ({ open: opener(machine, "codecs") }),
	pathlib: (machine) => ({ Path: pathClass(machine) }),
	runpy: (machine) => ({ run_path: new Loaders(machine).runPath() }),
	importlib: (machine) => ({ import_module: new Loaders(machine).importModule() }),
	"importlib.util"(machine) {
		const loaders = new Loaders(machine);
		return byName([loaders.specFromFileLocation(), loaders.moduleFromSpec()]);
	},
	"importlib.machinery": (machine) => byName([new Loaders(machine).sourceFileLoader()]),
	subprocess: () => Object.fromEntries([
		"SubprocessError",
		"CalledProcessError",
		"TimeoutExpired"
	].map((name) => [name, exceptionClass(`subprocess.${name}`)]))
};
function systemBuiltIns(machine) {
	return byName([
		...reflectiveFunctions(machine),
		opener(machine, "io"),
		exit(machine, "exit"),
		exit(machine, "quit"),
		printFunction(machine)
	]);
}
function osMembers(machine) {
	const environ = environDict(machine);
	return {
		environ,
		sep: path.sep,
		curdir: ".",
		pardir: "..",
		chdir: changeFolder(machine),
		getcwd: native("getcwd", "", () => machine.disk.absolute(".")),
		fspath: native("fspath", "path", pathText),
		getenv: native("getenv", "key default?", (key, fallback = null) => machine.callWith(attributeOf(machine, environ, "get"), key, fallback))
	};
}
function sysMembers(machine) {
	return {
		...argvMember(machine),
		path: machine.searchPath,
		modules: loadedModules(machine),
		exit: exit(machine, "exit"),
		...pythonVersion(machine)
	};
}
function exit(machine, name) {
	return new Native(name, { call() {
		throw new Jump("raise", new Native("SystemExit", {}), machine.control.cause(`\`${name}()\``));
	} });
}
// src/python/evaluator/library/text-tools.ts
const LOWER = "abcdefghijklmnopqrstuvwxyz";
function stringMembers() {
	const upper = LOWER.toUpperCase();
	return {
		digits: "0123456789",
		ascii_lowercase: LOWER,
		ascii_uppercase: upper,
		ascii_letters: LOWER + upper
	};
}
function textwrapMembers() {
	return { dedent: native("dedent", "text", (text) => dedent(asString(text))) };
}
function dedent(text) {
	const lines = text.split("\n").map((line) => /^[ \t]*$/.test(line) ? "" : line);
	const margins = lines.filter(Boolean).map((line) => /^\s*/.exec(line)?.[0] ?? "");
	if (margins.some((margin) => /[^ ]/.test(margin))) unsupported("`dedent` of text that is not indented by spaces");
	const width = margins.reduce((least, margin) => Math.min(least, margin.length), 1e400);
	return lines.map((line) => line.slice(width)).join("\n");
}
// src/python/evaluator/library/toml.ts
const MAX_DEPTH = 100;
function loads(machine, source) {
	const text = source instanceof Bytes ? decode(machine, Buffer.from(source.latin1, "latin1")) : asString(source);
	machine.control.spend(text.length / 100);
	checkDataSize(text);
	if (text.startsWith("﻿")) unsupported("TOML that starts with a byte-order mark");
	try {
		return fromData(machine, parse$1(text.replaceAll("\r\n", "\n"), {
			integersAsBigInt: true,
			maxDepth: MAX_DEPTH
		}));
	} catch (error) {
		if (error instanceof TomlError) unsupported("text that is not valid TOML");
		throw error;
	}
}
function tomllibMembers(machine) {
	return {
		loads: native("loads", "s", (text) => loads(machine, asString(text))),
		load: native("load", "fp", (file) => {
			const content = machine.callWith(attributeOf(machine, file, "read"));
			return content instanceof Bytes ? loads(machine, content) : unsupported("a TOML file that is opened as text", content);
		}),
		TOMLDecodeError: exceptionClass("tomllib.TOMLDecodeError")
	};
}
function tomlMembers(machine) {
	const contentOf = (file) => file instanceof Native && file.name === "file" ? machine.callWith(attributeOf(machine, file, "read")) : readFile(machine, file, {});
	return {
		loads: native("loads", "s", (text) => loads(machine, text)),
		load: native("load", "f", (file) => loads(machine, contentOf(file)))
	};
}
// src/python/evaluator/library/types.ts
function typesMembers(machine) {
	return {
		SimpleNamespace: modelClass(machine, "SimpleNamespace", {
			__init__: method("__init__", (self, args) => updateDict(machine, self.variables, args) && null),
			__eq__: method("__eq__", () => unsupported("a comparison of namespaces"))
		}),
		ModuleType: native("ModuleType", "name doc?", (name) => {
			const module = createModule(machine, asString(name), void 0);
			module.variables.entries.delete(hashOf("__file__"));
			module.variables.entries.set(hashOf("__package__"), {
				key: "__package__",
				value: null,
				origin: {}
			});
			machine.namespaces.add(module.variables);
			return module;
		})
	};
}
// src/python/evaluator/library/typing.ts
const FORMS = `Annotated Any AnyStr BinaryIO Callable ClassVar Collection Dict Final FrozenSet Generator IO Iterable Iterator
  List Literal Mapping MutableMapping NoReturn Optional Sequence Set TextIO Tuple Type Union`.split(/\s+/);
function typingMembers(machine) {
	const form = new Native("type hint", {
		item: () => form,
		binary: () => form
	});
	const generic = modelClass(machine, "Generic");
	generic.behaviour.item = () => generic;
	const unchanged = (name) => native(name, "f", (value) => value);
	return {
		...Object.fromEntries(FORMS.map((name) => [name, form])),
		TYPE_CHECKING: false,
		Generic: generic,
		NamedTuple: typedNamedTuple(machine),
		TypeVar: new Native("TypeVar", { call: () => form }),
		NewType: native("NewType", "name tp", () => unchanged("new type")),
		cast: native("cast", "typ val", (_, value = null) => value),
		final: unchanged("final"),
		no_type_check: unchanged("no_type_check"),
		overload: native("overload", "func", () => new Native("overloaded function", {}))
	};
}
function abcMembers(machine) {
	return {
		ABC: modelClass(machine, "ABC"),
		ABCMeta: new Native("ABCMeta", {}),
		abstractmethod: native("abstractmethod", "funcobj", (value) => value)
	};
}
// src/python/evaluator/library/index.ts
const MODELS = {
	...SYSTEM_MODULES,
	...BUILD_TOOLS,
	abc: abcMembers,
	argparse: argparseMembers,
	ast: astMembers,
	builtins: (machine) => ({
		...byName([
			...valueFunctions(machine),
			...executionFunctions(machine),
			NOT_IMPLEMENTED
		]),
		...exceptionClasses(),
		...systemBuiltIns(machine)
	}),
	collections: (machine) => ({
		namedtuple: namedTuple(machine),
		OrderedDict: new Native("OrderedDict", { call: (args) => updateDict(machine, machine.dict(), args) })
	}),
	contextlib: contextlibMembers,
	copy: copyMembers,
	dataclasses: dataclassMembers,
	enum: enumMembers,
	functools: functoolsMembers,
	"importlib.resources": resourcesMembers,
	imp: impMembers,
	incremental: (machine) => ({ Version: incrementalVersion(machine) }),
	inspect: inspectMembers,
	itertools: itertoolsMembers,
	json: jsonMembers,
	logging: loggingMembers,
	pkgutil: pkgutilMembers,
	re: reMembers,
	shlex: shlexMembers,
	six: sixMembers,
	string: stringMembers,
	textwrap: textwrapMembers,
	tokenize: tokenizeMembers,
	toml: tomlMembers,
	tomllib: tomllibMembers,
	types: typesMembers,
	typing: typingMembers,
	warnings: warningsMembers
};
const BACKPORTS = new Map([["importlib_resources", "importlib.resources"], ["tomli", "tomllib"]]);
var Library = class {
	#machine;
	#models;
	#names;
	#made = new Map();
	constructor(machine) {
		this.#machine = machine;
		this.#models = {
			...MODELS,
			...machine.session.host.libraries
		};
		this.#names = [...new Set([...Object.keys(this.#models), ...STANDARD_MODULES.keys()])];
	}
	module(given) {
		const name = BACKPORTS.get(given) ?? given;
		if (!this.#made.has(name)) {
			const members = withModels(this.#machine, name, this.#members(name));
			const variables = members && Object.assign(this.#machine.dict(Object.entries(members)), { born: 0 });
			this.#made.set(name, variables && new Module(name, variables, "library"));
		}
		return this.#made.get(name);
	}
	#members(name) {
		if (!this.#names.includes(name)) return void 0;
		const listed = STANDARD_MODULES.get(name) ?? [];
		const submodules = this.#names.filter((dotted) => dotted.startsWith(`${name}.`)).map((dotted) => [dotted.slice(name.length + 1), this.module(dotted) ?? null]);
		return {
			...present(this.#machine, name, listed),
			...LISTED_IN_FULL.includes(name) ? { __all__: new Tuple(listed) } : {},
			...Object.fromEntries(submodules),
			...this.#models[name]?.(this.#machine)
		};
	}
};
// src/python/evaluator/library/subprocess.ts
const KEYWORDS = "args cwd env shell check stdin stdout stderr capture_output text universal_newlines encoding timeout";
const USE_SHELL = ["os.popen", "subprocess.getoutput"];
const DISCARDS_ERRORS = / 2> ?\/dev\/null$/;
const OUTCOMES = {
	"subprocess.check_output": (machine, finished) => output(machine, checked(machine, finished)),
	"subprocess.run"(machine, finished) {
		if (finished.isOn("check")) checked(machine, finished);
		return instance("CompletedProcess", {
			returncode: () => BigInt(finished.status),
			stdout: () => captured(machine, finished),
			check_returncode: () => native("check_returncode", "", () => checked(machine, finished) && null)
		});
	},
	"subprocess.Popen": started,
	"subprocess.getoutput": (machine, { status, stdout }) => status === 0 ? stdout.replace(/\n$/, "") : machine.unknown("git's error message"),
	"os.popen": (machine, { stdout }) => pipe(machine, stdout)
};
function answerOfGit(machine, callee, args) {
	if (!(callee instanceof Unknown) || callee.args || callee.cause.wants) return void 0;
	const { name = "" } = callee;
	return Object.hasOwn(OUTCOMES, name) ? machine.attempt([], () => runGit(machine, name, args)) : void 0;
}
function runGit(machine, name, { positional, keywords }) {
	if (positional.length > 1 || keywords.lost || keywords.open) return void 0;
	const options = new Map([...keywords.entries.values()].map(({ key, value }) => [String(key), value]));
	const isPlain = ([key, value]) => KEYWORDS.split(" ").includes(key) && (/^(?:args|cwd|env|std\w+)$/.test(key) || isConstant(value));
	const isOn = (key) => Boolean(options.get(key));
	const [program, ...words] = wordsOf(positional[0] ?? options.get("args"), USE_SHELL.includes(name) || isOn("shell")) ?? [];
	const [folder] = options.get("cwd") === "" ? [] : textsOf(options.get("cwd") ?? ".");
	const { disk, host } = machine;
	if (program !== "git" || folder === void 0 || typeof disk.folder !== "string") return void 0;
	if (![...options].every(isPlain) || steersGit(options.get("env") ?? environOf(machine))) return void 0;
	const written = disk.changes.map((change) => change.path);
	const [inner = ".", ...command] = words[0] === "-C" ? words.slice(1) : [".", ...words];
	const result = unlessFailed(() => host.git?.(command, path.resolve(disk.absolute(folder), inner), written));
	return result && OUTCOMES[name]?.(machine, {
		...result,
		isOn,
		option: (key) => options.get(key)
	});
}
function wordsOf(command, usesShell) {
	if (usesShell && typeof command === "string") return shellWords(command.replace(DISCARDS_ERRORS, ""));
	const words = !usesShell && (command instanceof Tuple || command instanceof List && !command.lost) ? command.items.map((item) => item instanceof List || item instanceof Tuple ? [] : textsOf(item)) : [];
	return words.every((each) => each.length === 1) ? words.flat() : void 0;
}
function steersGit(environ) {
	if (!(environ instanceof Dict)) return environ !== void 0;
	return [
		"GIT_DIR",
		"GIT_WORK_TREE",
		"GIT_INDEX_FILE"
	].some((name) => environ.entries.has(`s${name}`));
}
function checked(machine, finished) {
	return finished.status === 0 ? finished : machine.fail("subprocess.CalledProcessError", "a git command that fails");
}
function isConstantOfModule(value, name) {
	return value instanceof Unknown && value.name === `subprocess.${name}`;
}
function output(machine, { status, stdout, option, isOn }) {
	if (status !== 0 && isConstantOfModule(option("stderr"), "STDOUT")) return machine.unknown("git's error message");
	return [
		"text",
		"universal_newlines",
		"encoding"
	].some(isOn) ? stdout : new Bytes(Buffer.from(stdout).toString("latin1"));
}
function captured(machine, finished) {
	return finished.isOn("capture_output") || isConstantOfModule(finished.option("stdout"), "PIPE") ? output(machine, finished) : machine.unknown("output that is not captured");
}
function started(machine, finished) {
	const status = BigInt(finished.status);
	const errors = new Unknown(machine.control.cause("git's error message"));
	const stdout = captured(machine, finished);
	const reader = pipe(machine, stdout);
	let hasWaited = false;
	const waiting = (name, result) => () => native(name, "timeout?", () => {
		hasWaited = true;
		return result;
	});
	return new Native("Popen object", {
		isContext: true,
		attribute: attributeFrom({
			communicate: waiting("communicate", new Tuple([stdout, errors])),
			wait: waiting("wait", status),
			returncode: () => hasWaited ? status : machine.unknown("whether git has ended"),
			stdout: () => reader,
			stderr: () => pipe(machine, errors)
		})
	});
}
function pipe(machine, content) {
	let isRead = false;
	const lines = (text) => (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => content instanceof Bytes ? new Bytes(line) : line);
	const reader = (name, take) => () => native(name, "", () => {
		if (isRead) unsupported("a second read of git's output");
		isRead = true;
		return take(content instanceof Bytes ? content.latin1 : asString(content));
	});
	return new Native("pipe", {
		isContext: true,
		attribute: attributeFrom({
			read: reader("read", () => content),
			readline: reader("readline", (text) => lines(text)[0] ?? content),
			readlines: reader("readlines", (text) => machine.list(lines(text))),
			close: () => native("close", "", () => new Present(machine.control.cause("the result of closing a pipe")))
		})
	});
}
// src/python/evaluator/disk.ts
const GENERATED_NAME = /version|about/i;
const covers = (folder, target) => (target + path.sep).startsWith(folder + path.sep);
var Disk = class Disk {
	folder;
	changes;
	suspicions;
	#host;
	constructor(host, folder = host.folder, changes = [], suspicions = []) {
		this.#host = host;
		this.folder = folder;
		this.changes = changes;
		this.suspicions = suspicions;
	}
	movedTo(folder) {
		return new Disk(this.#host, folder, this.changes, this.suspicions);
	}
	changed(change) {
		const isReplaced = ({ path, content }) => path === change.path && (content !== "removed" || change.content === "removed");
		const others = this.changes.filter((earlier) => !isReplaced(earlier));
		return new Disk(this.#host, this.folder, [...others, change], this.suspicions);
	}
	suspecting(suspicion) {
		return new Disk(this.#host, this.folder, this.changes, [...this.suspicions, suspicion]);
	}
	withoutSkipped() {
		const suspicions = this.suspicions.filter(({ cause }) => !cause.wants);
		return new Disk(this.#host, this.folder, this.changes, suspicions);
	}
	forNextProcess() {
		return new Disk(this.#host, this.#host.folder, this.changes);
	}
	absolute(target) {
		if (path.isAbsolute(target)) return path.resolve(target);
		if (typeof this.folder !== "string") throw new Unknowable(this.folder);
		return path.resolve(this.folder, target);
	}
	changeAt(target) {
		return this.changes.findLast((change) => typeof change.content === "string" && change.content !== "folder" ? covers(change.path, target) : change.path === target);
	}
	doubtAbout(target) {
		const change = this.changeAt(target);
		if (change?.content === "unknown") return change.cause;
		const suspected = this.suspicions.find(({ concerns }) => concerns(target))?.cause;
		const creator = !change && GENERATED_NAME.test(path.basename(target)) ? this.possibleCreator : void 0;
		if (!(suspected || creator) || unlessFailed(() => this.#host.isFolder(target))) return void 0;
		return suspected ?? (unlessFailed(() => this.#host.isFile(target)) ? void 0 : creator);
	}
	get possibleCreator() {
		return this.suspicions.find(({ mayCreate }) => mayCreate)?.cause;
	}
	unchanged(target) {
		const absolute = this.absolute(target);
		const cause = this.doubtAbout(absolute);
		if (cause) throw new Unknowable(cause);
		return absolute;
	}
	kindOf(target) {
		const change = this.changeAt(target);
		const fillsIt = (each) => each.path !== target && covers(target, each.path);
		if (this.changes.slice(change ? this.changes.indexOf(change) : 0).some((each) => fillsIt(each) && each.content !== "removed")) return "folder";
		if (!change || change.content === "unknown") return void 0;
		if (change.content === "removed") return "absent";
		return change.content === "folder" ? "folder" : "file";
	}
	namesIn(folder, original) {
		const added = this.changes.filter((change) => change.path !== folder && covers(folder, change.path)).flatMap((change) => path.relative(folder, change.path).split(path.sep, 1));
		return [...new Set([...original, ...added])].filter((name) => this.kindOf(path.join(folder, name)) !== "absent").sort();
	}
};
// src/python/evaluator/effects/written-host.ts
function hostAfterWrites(host, disk) {
	const written = (path) => {
		const content = disk().changeAt(path)?.content;
		return Buffer.isBuffer(content) ? content : void 0;
	};
	const isKind = (kind, path, original) => {
		const changed = disk().kindOf(path);
		return changed === void 0 ? original() : changed === kind;
	};
	return {
		folder: host.folder,
		env: host.env,
		nameOf: (path) => host.nameOf(path),
		realPath: (path) => host.realPath(path),
		codeOf: (name) => host.codeOf(name),
		git: (words, folder, written) => host.git?.(words, folder, written),
		assume: (assumption) => host.assume(assumption),
		isFile: (path) => isKind("file", path, () => host.isFile(path)),
		isFolder: (path) => isKind("folder", path, () => host.isFolder(path)),
		list: (folder) => disk().namesIn(folder, host.list(folder)),
		bytes: (path) => disk().kindOf(path) === void 0 ? host.bytes(path) : written(path),
		source: (path) => host.source(path, written(path))
	};
}
// src/python/evaluator/machine.ts
var Machine = class {
	session;
	host;
	control;
	disk;
	modules = new Map();
	namespaces = new Set();
	entry;
	skipped = new Set();
	unfollowedImports = [];
	textsRead = new Map();
	searchPath;
	installedPackages = new Unknown({
		what: "the folders in `sys.path`",
		origin: {}
	});
	setupCalls = [];
	failure;
	escaped = new Set();
	losses = [];
	constructor(session) {
		this.session = session;
		this.host = hostAfterWrites(session.host, () => this.disk);
		this.control = new Control(session.budget);
		this.disk = new Disk(session.host);
		this.searchPath = this.list([this.installedPackages]);
	}
	list(items) {
		const all = [...items];
		this.control.spend(all.length);
		return Object.assign(new List(this.control.tick()), { items: all });
	}
	dict(pairs = []) {
		const dict = new Dict(this.control.tick());
		for (const [key, value] of pairs) {
			this.control.spend();
			const hash = hashOf(key);
			dict.entries.set(hash, {
				key: dict.entries.get(hash)?.key ?? key,
				value,
				origin: this.control.origin
			});
		}
		return dict;
	}
	stream(source, holds) {
		return Object.assign(new Stream(this.control.tick()), {
			source: source[Symbol.iterator](),
			holds
		});
	}
	callWith(callee, ...positional) {
		return this.call(callee, {
			positional,
			keywords: this.dict()
		});
	}
	unknown(why, name, args) {
		const cause = this.control.cause(why);
		this.control.mayJump("raise", cause);
		return new Unknown(cause, name, args);
	}
	attempt(operands, work) {
		try {
			return work();
		} catch (error) {
			if (!(error instanceof Unknowable)) throw error;
			const cause = this.control.cause(error.cause);
			this.escape(operands, cause);
			return this.unknown(cause);
		}
	}
	maybe(cause, work) {
		const { control, disk } = this;
		const doubts = control.regionsInDoubt;
		if (control.run({
			kind: "branch",
			doubt: {
				cause,
				since: control.tick()
			}
		}, work)?.kind === "raise" && !control.isInTry && control.regionsInDoubt === doubts) this.disk = disk;
	}
	fail(type, what) {
		const cause = this.control.cause(`${what} (${type})`);
		if (this.control.isInTry) throw new Jump("raise", new Native(type, {}), cause);
		if (!this.control.doubtAbout()) this.failure ??= cause;
		throw new Unknowable(cause);
	}
	ask(question) {
		try {
			return question();
		} catch (error) {
			if (!(error instanceof PyverError)) throw error;
			const origin = error.file === void 0 ? this.control.origin : {
				file: error.file,
				line: error.line
			};
			throw new Unknowable({
				what: `something that cannot be followed (${error.message.slice(0, -1)})`,
				origin
			});
		}
	}
};
// src/python/evaluator/blocks.ts
function executeIf(machine, scope, { test, body, otherwise }) {
	const holds = truthOf(machine, evaluate(machine, scope, test));
	if (holds instanceof Unknown) maybeExecute(machine, scope, holds.cause, [body, otherwise]);
	else machine.execute(holds ? body : otherwise, scope);
}
function maybeExecute(machine, scope, cause, blocks) {
	for (const block of blocks) machine.maybe(cause, () => machine.execute(block, scope));
}
function executeWhile(machine, scope, node) {
	executeLoop(machine, scope, node, {
		advance: () => truthOf(machine, evaluate(machine, scope, node.test)),
		maybeAdvance: () => evaluate(machine, scope, node.test)
	});
}
function executeFor(machine, scope, node) {
	const iterable = evaluate(machine, scope, node.iterable);
	const items = iterate(machine, iterable);
	executeLoop(machine, scope, node, {
		advance() {
			const step = machine.attempt([iterable], () => items.next());
			if (step instanceof Unknown) return step;
			if (!step.done) assign(machine, scope, node.target, step.value);
			return !step.done;
		},
		maybeAdvance(cause) {
			machine.escape([iterable], cause);
			assign(machine, scope, node.target, machine.unknown(cause));
		}
	});
}
function executeLoop(machine, scope, node, header) {
	const round = (region) => machine.control.run(region, () => machine.execute(node.body, scope));
	let doubt;
	while (!doubt) {
		const again = header.advance();
		if (again === false) {
			machine.execute(node.otherwise, scope);
			return;
		}
		const region = { kind: "loop" };
		const jump = again === true ? round(region) : void 0;
		doubt = again === true ? region.doubt?.cause : again.cause;
		if (jump?.kind === "break" && !doubt) return;
	}
	const cause = doubt;
	untilNothingChanges(machine, () => machine.maybe(cause, () => {
		header.maybeAdvance(cause);
		round({ kind: "loop" });
	}));
	maybeExecute(machine, scope, cause, [node.otherwise]);
}
function untilNothingChanges(machine, round) {
	const start = machine.control.tick();
	let before;
	do {
		before = machine.losses.length;
		round();
	} while (machine.losses.slice(before).some((changed) => changed.born < start));
}
function executeTry(machine, scope, node) {
	const mayCatch = node.handlers.length > 0 || node.cleanup.some(mayLeave);
	const cleanUp = () => whileHandling(machine.control, void 0, () => machine.execute(node.cleanup, scope));
	try {
		if (mayCatch) executeHandled(machine, scope, node);
		else machine.execute(node.body, scope);
	} catch (jump) {
		if (jump instanceof Jump) cleanUp();
		throw jump;
	}
	cleanUp();
}
function whileHandling(control, caught, work) {
	const outer = control.handled;
	control.handled = caught;
	try {
		work();
	} finally {
		control.handled = outer;
	}
}
function mayLeave(statement) {
	return [
		"return",
		"break",
		"continue",
		"opaque",
		"with",
		"match"
	].includes(statement.kind) || "otherwise" in statement;
}
const REPORTS = [
	"print",
	"write",
	"warn",
	"warning",
	"error",
	"exception",
	"print_exc"
];
function endsTheBuild(block) {
	const called = (statement) => {
		const callee = statement.kind === "expression" && statement.value.kind === "call" ? statement.value.callee : void 0;
		return callee?.kind === "name" || callee?.kind === "attribute" ? callee.name : "";
	};
	const last = block.at(-1);
	const isText = (statement) => statement.kind === "assign" && ["constant", "template"].includes(statement.value.kind);
	return block.slice(0, -1).every((statement) => REPORTS.includes(called(statement)) || isText(statement)) && last !== void 0 && (last.kind === "raise" || exits(last));
}
function exits(statement) {
	if (statement.kind !== "expression" || statement.value.kind !== "call") return false;
	const { callee } = statement.value;
	return callee.kind === "attribute" && callee.name === "exit" && callee.owner.kind === "name" && callee.owner.name === "sys";
}
function executeHandled(machine, scope, { body, handlers, otherwise, cleanup }) {
	const region = {
		kind: "try",
		isFatal: !cleanup.some(mayLeave) && handlers.every((handler) => endsTheBuild(handler.body))
	};
	const raised = machine.control.run(region, () => machine.execute(body, scope));
	const { control } = machine;
	const handle = ({ name, body }, caught) => {
		if (name) bind(machine, scope, name, new Unknown(machine.control.cause("an exception that was caught")));
		whileHandling(control, caught, () => machine.execute(body, scope));
	};
	const maybeHandle = (cause) => {
		machine.control.mayJump("raise", cause);
		for (const handler of handlers) machine.maybe(cause, () => handle(handler));
	};
	if (region.doubt) {
		maybeHandle(region.doubt.cause);
		maybeExecute(machine, scope, region.doubt.cause, [otherwise]);
	} else if (raised) {
		const handler = machine.attempt([], () => handlers.find(({ type }) => !type || catches(evaluate(machine, scope, type), raised.value)));
		if (handler === void 0) throw raised;
		if (handler instanceof Unknown) maybeHandle(handler.cause);
		else handle(handler, raised);
	} else machine.execute(otherwise, scope);
}
function executeWith(machine, scope, node) {
	const context = evaluate(machine, scope, node.context);
	const run = (entered) => {
		if (node.target) assign(machine, scope, node.target, entered);
		machine.execute(node.body, scope);
	};
	if (context instanceof Native && context.behaviour.isContext) {
		run(context);
		return;
	}
	let hasRun = false;
	const outcome = machine.attempt([context], () => {
		(behaviourOf(context)?.enter ?? unsupported("a context manager", context))((entered) => {
			hasRun = true;
			run(entered);
		});
	});
	if (hasRun || !(outcome instanceof Unknown)) return;
	const { cause } = outcome;
	const entered = machine.unknown(cause);
	if (machine.control.run({ kind: "try" }, () => run(entered))) machine.unknown(cause);
}
// src/python/evaluator/definitions.ts
function executeDefinition(machine, scope, node) {
	const decorators = node.decorators.map((decorator) => evaluate(machine, scope, decorator));
	const plain = node.kind === "def" ? defineFunction(machine, scope, node.definition) : defineClass(machine, scope, node);
	const value = decorators.reduceRight((inner, decorator) => machine.callWith(decorator, inner), plain);
	bind(machine, scope, node.name, value);
}
function defineClass(machine, scope, node) {
	const { control } = machine;
	const { origin } = control;
	const cause = control.cause(`the class \`${node.name}\``);
	const given = node.bases.map(({ name, value }) => ({
		name,
		value: evaluate(machine, scope, value)
	}));
	const isBase = (name) => [
		void 0,
		"*",
		"**",
		"metaclass"
	].includes(name);
	const bases = given.filter(({ name, value }) => isBase(name) && !(value instanceof Native && value.name === "ABCMeta")).map(({ name, value }) => name === void 0 ? value : new Code("", scope, [value], cause));
	const keywords = machine.dict(given.flatMap(({ name = "", value }) => name && !isBase(name) ? [[name, value]] : []));
	const cell = innerScope(machine, scope, "function");
	const body = innerScope(machine, cell, "class");
	machine.execute(node.body, body);
	control.origin = origin;
	const { name, code: text, fields } = node;
	const type = createClass(machine, {
		name,
		text,
		fields,
		scope,
		cause,
		bases,
		variables: body.variables
	});
	cell.variables.entries.set(hashOf("__class__"), {
		key: "__class__",
		value: type,
		origin
	});
	if (!type.foreign) announceSubclass(machine, type, keywords);
	else if (bases.some(runsCodeForSubclasses) || text.includes("__set_name__")) machine.escape([type, keywords], cause);
	return type;
}
function runsCodeForSubclasses(base) {
	if (!(base instanceof Code)) return false;
	return /__init_subclass__|\(\s*type\s*\)/.test(base.text) || base.holds.some(runsCodeForSubclasses);
}
// src/python/evaluator/match.ts
function executeMatch(machine, scope, node) {
	const subject = evaluate(machine, scope, node.subject);
	for (const [index, { pattern, guard, body }] of node.cases.entries()) {
		const captures = machine.attempt([subject], () => capturesOf(machine, scope, pattern, subject));
		if (captures === void 0) continue;
		if (!(captures instanceof Unknown)) for (const [name, value] of captures) bind(machine, scope, name, value);
		const holds = captures instanceof Unknown ? captures : !guard || truthOf(machine, evaluate(machine, scope, guard));
		if (holds === false) continue;
		if (holds === true) machine.execute(body, scope);
		else {
			machine.escape([subject], holds.cause);
			for (const each of node.cases.slice(index)) machine.maybe(holds.cause, () => runUnmatched(machine, scope, each, holds));
		}
		return;
	}
}
function runUnmatched(machine, scope, { pattern, guard, body }, unknown) {
	for (const name of namesIn(pattern)) bind(machine, scope, name, unknown);
	if (guard) evaluate(machine, scope, guard);
	machine.execute(body, scope);
}
function namesIn(pattern) {
	if (pattern.kind === "other") return pattern.names;
	if (pattern.kind === "anything") return pattern.name === void 0 ? [] : [pattern.name];
	return pattern.kind === "value" ? [] : pattern.parts.flatMap(namesIn);
}
function capturesOf(machine, scope, pattern, subject) {
	switch (pattern.kind) {
		case "anything": return pattern.name === void 0 ? [] : [[pattern.name, subject]];
		case "value": return isTruthy(compare(machine, pattern.operator, subject, evaluate(machine, scope, pattern.value))) ? [] : void 0;
		case "either": return pattern.parts.reduce((found, part) => found ?? capturesOf(machine, scope, part, subject), void 0);
		case "sequence": return capturesOfItems(machine, scope, pattern.parts, subject);
		case "other": return unsupported("a pattern that is not followed");
	}
}
function capturesOfItems(machine, scope, parts, subject) {
	if (isConstant(subject)) return void 0;
	const sequence = known(underlying(subject));
	const own = behaviourOf(subject);
	if (!(sequence instanceof List || sequence instanceof Tuple) || own?.length || own?.item || own?.iterator) return unsupported("a match of this value's items");
	if (sequence.items.length !== parts.length) return void 0;
	const captures = [];
	for (const [index, part] of parts.entries()) {
		const found = capturesOf(machine, scope, part, sequence.items[index] ?? null);
		if (!found) return void 0;
		captures.push(...found);
	}
	return captures;
}
// src/python/evaluator/statements.ts
function executeStatement(machine, scope, node) {
	const { control } = machine;
	if (scope.file !== void 0) control.origin = {
		file: scope.file,
		line: node.line
	};
	const of = (child) => child ? evaluate(machine, scope, child) : null;
	switch (node.kind) {
		case "pass": break;
		case "expression":
			of(node.value);
			break;
		case "assign": {
			const value = of(node.value);
			for (const target of node.targets) assign(machine, scope, target, value);
			break;
		}
		case "update":
			executeUpdate(machine, scope, node);
			break;
		case "delete":
			for (const target of node.targets) executeDelete(machine, scope, target);
			break;
		case "break":
		case "continue": throw new Jump(node.kind, null, control.cause(`\`${node.kind}\` outside a loop`));
		case "return": throw jumpWith(machine, "return", of(node.value));
		case "raise": throw (node.value ? void 0 : control.handled) ?? jumpWith(machine, "raise", of(node.value));
		case "assert":
			if (truthOf(machine, of(node.test)) === false) throw failedAssertion(machine, node.code, of(node.message));
			break;
		case "import":
			executeImport(machine, scope, node);
			break;
		case "from":
			executeFromImport(machine, scope, node);
			break;
		case "if":
			executeIf(machine, scope, node);
			break;
		case "while":
			executeWhile(machine, scope, node);
			break;
		case "for":
			executeFor(machine, scope, node);
			break;
		case "try":
			executeTry(machine, scope, node);
			break;
		case "match":
			executeMatch(machine, scope, node);
			break;
		case "with":
			executeWith(machine, scope, node);
			break;
		case "def":
		case "class":
			executeDefinition(machine, scope, node);
			break;
		case "opaque": executeOpaque(machine, scope, node.code);
	}
}
function jumpWith(machine, kind, value) {
	const cause = machine.control.cause(kind === "raise" ? raisedText(value) : "`return`");
	const doubt = machine.control.doubtWithin(kind);
	if (doubt) machine.escape([value], doubt);
	return new Jump(kind, value, cause);
}
function failedAssertion(machine, test, message) {
	const text = message === null ? void 0 : machine.attempt([message], () => textOf(machine, message));
	const what = `the failed ${quote(`assert ${test}`)}${typeof text === "string" ? `, which says ${quote(text)}` : ""}`;
	return new Jump("raise", new Native("AssertionError", {}), machine.control.cause(what));
}
function executeUpdate(machine, scope, { target, operator, value }) {
	const updated = (old) => {
		const operand = evaluate(machine, scope, value);
		return machine.attempt([old, operand], () => applyInPlace(machine, operator, old, operand));
	};
	if (target.kind === "attribute" || target.kind === "subscript") {
		const owner = evaluate(machine, scope, target.owner);
		const key = target.kind === "attribute" ? target.name : evaluate(machine, scope, target.index);
		const name = target.kind === "attribute" ? target.name : void 0;
		const result = updated(machine.attempt([owner], () => name ? attributeOf(machine, owner, name) : itemOf(machine, owner, key)));
		machine.attempt([owner, result], () => name ? setAttribute(machine, owner, name, result) : setItem(machine, owner, key, result));
	} else assign(machine, scope, target, updated(evaluate(machine, scope, target)));
}
function executeDelete(machine, scope, target) {
	if (target.kind === "name") {
		evaluate(machine, scope, target);
		deleteEntry(machine, variablesFor(scope, target.name), target.name);
	} else if (target.kind === "tuple" || target.kind === "list") for (const item of target.items) executeDelete(machine, scope, item);
	else if (target.kind === "subscript") {
		const [owner, index] = [evaluate(machine, scope, target.owner), evaluate(machine, scope, target.index)];
		machine.attempt([owner], () => {
			if (owner instanceof List) {
				machine.callWith(attributeOf(machine, owner, "pop"), BigInt(asInteger(index)));
				return;
			}
			if (!(owner instanceof Dict)) unsupported("`del` of an item", owner);
			if (itemOf(machine, owner, index) instanceof Unknown) machine.unknown("`del` of an item");
			deleteEntry(machine, owner, index);
		});
	} else if (target.kind === "attribute") {
		const owner = evaluate(machine, scope, target.owner);
		const unknown = machine.unknown("`del` of an attribute");
		if (owner instanceof Module) machine.attempt([owner], () => setAttribute(machine, owner, target.name, unknown));
		else machine.escape([owner], unknown.cause);
	}
}
function executeOpaque(machine, scope, text) {
	const [, keyword, name] = /^(def|class) +(\w+)/.exec(text) ?? [];
	if (name === void 0) {
		evaluate(machine, scope, {
			kind: "opaque",
			code: text
		});
		return;
	}
	const code = new Code(text, scope, [], machine.control.cause(`\`${name}\`, whose syntax is not followed`));
	if (keyword === "class") machine.escape([code], code.cause);
	bind(machine, scope, name, code);
}
// src/python/evaluator/interpreter.ts
var Interpreter = class extends Machine {
	#library = new Library(this);
	#active = [];
	call(callee, args) {
		return this.control.nested(() => answerOfGit(this, callee, args) ?? callValue(this, callee, args, this.#active));
	}
	execute(statements, scope) {
		for (const statement of statements) this.control.nested(() => executeStatement(this, scope, statement));
	}
	executeText(text, scope) {
		const { origin } = this.control;
		try {
			this.execute(this.#parse(text, scope), scope);
		} finally {
			this.control.origin = origin;
		}
	}
	evaluateText(text, scope, only) {
		const [statement, extra] = this.#parse(text.trim(), scope);
		const expression = statement?.kind === "expression" && !extra ? statement.value : void 0;
		if (only && !(expression && isLiteral(expression))) unsupported("`literal_eval` of text that is not a literal");
		return expression ? evaluate(this, scope, expression) : runOpaque(this, scope, text);
	}
	escape(values, cause) {
		escapeValues(this, values, cause);
	}
	library(name) {
		return this.#library.module(name);
	}
	#parse(text, { file }) {
		const { control, session } = this;
		const origin = file === void 0 ? control.origin : { file };
		const statements = session.parsed.get(text) ?? this.#split(text, origin).flatMap((chunk) => {
			control.origin = file === void 0 ? origin : {
				file,
				line: chunk.line
			};
			control.spend(1 + Math.min(chunk.code.length, 1e5) / 10);
			return parseChunk(chunk);
		});
		session.parsed.set(text, statements);
		return statements;
	}
	#split(text, origin) {
		try {
			return splitStatements(text, origin);
		} catch (error) {
			const mayBeSurvived = this.control.isInTry || this.control.doubtAbout() !== void 0;
			if (error instanceof PyverError && mayBeSurvived) return [{
				code: text,
				line: 1
			}];
			throw error;
		}
	}
};
// src/python/evaluator/program.ts
var Program = class {
	#source;
	#options;
	#session;
	#latest;
	constructor(host, source, options) {
		this.#source = source;
		this.#options = options;
		const { external = [], modules, argv } = options;
		this.#session = {
			host,
			budget: new Budget(),
			followed: new Map(),
			external,
			modules,
			argv,
			parsed: new Map()
		};
	}
	ask(subject, origin, question) {
		const { followed, budget } = this.#session;
		budget.restartClock();
		for (;;) {
			this.#latest ??= this.#run();
			const { machine, scope } = this.#latest;
			machine.control.origin = origin;
			const outcome = answer(machine, () => ({
				value: question(machine, scope),
				suspects: interferingModules(machine)
			}));
			if (outcome instanceof Unknown) {
				if (outcome.cause.wants === void 0) throw refusal(subject, outcome.cause);
				followed.set(outcome.cause.wants, "needed");
			} else if (outcome.suspects.length > 0) for (const file of outcome.suspects) followed.set(file, "suspect");
			else return {
				value: outcome.value,
				failure: machine.failure && failureOf(machine.failure)
			};
			this.#latest = void 0;
		}
	}
	tryAsk(origin, question) {
		const followed = new Map(this.#session.followed);
		try {
			return this.ask("What the code does", origin, question).value;
		} catch (error) {
			if (!(error instanceof PyverError)) throw error;
			this.#session = {
				...this.#session,
				followed
			};
			this.#latest = void 0;
			return error;
		} finally {
			this.#session.budget.refill();
		}
	}
	#run() {
		const { moduleName, isScript, searchPaths = [] } = this.#options;
		const { path, name } = this.#source;
		const machine = new Interpreter(this.#session);
		machine.control.origin = { file: name };
		machine.searchPath.items.unshift(...searchPaths);
		const module = createModule(machine, isScript ? "__main__" : moduleName ?? "<file>", path, packageFolder(path));
		machine.entry = module.variables;
		if (moduleName !== void 0) machine.modules.set(moduleName, module);
		try {
			runModule(machine, module.variables, this.#source);
		} catch (error) {
			if (!(error instanceof Jump && machine.setupCalls.some((call) => call.args))) throw asError(error);
		}
		return {
			machine,
			scope: moduleScope(machine, module.variables, void 0)
		};
	}
};
function answer(machine, question) {
	try {
		return machine.attempt([], question);
	} catch (error) {
		throw asError(error);
	}
}
function asError(thrown) {
	if (!(thrown instanceof Jump)) return thrown;
	const { message, remedy, ...origin } = failureOf(thrown.cause);
	return new ConfigurationError(message, remedy, origin);
}
function failureOf({ what, origin }) {
	return {
		message: `The build stops here because of ${what}.`,
		remedy: "Correct the code, or add what it needs.",
		...origin
	};
}
function refusal(subject, { what, origin, isBranch }) {
	return new NeedsPythonError(`${subject} depends on ${isBranch ? "code that may or may not run, because of " : ""}${what}.`, origin);
}
// src/sources/shared/python/libraries/configparser.ts
const DEFAULT = "DEFAULT";
const LENIENT_OPTIONS = ["allow_no_value", "strict"];
function configparserMembers(machine) {
	const parserClass = (name, interpolates) => new Native(name, { call: ({ positional, keywords }) => positional.length > 0 ? unsupported("a parser with defaults") : parserObject(machine, new Settings(machine, keywords, interpolates)) });
	const errors = [
		"Error",
		"NoSectionError",
		"NoOptionError"
	].map((name) => [name, exceptionClass(`configparser.${name}`)]);
	return {
		...Object.fromEntries(errors),
		ConfigParser: parserClass("ConfigParser", true),
		SafeConfigParser: parserClass("SafeConfigParser", true),
		RawConfigParser: parserClass("RawConfigParser", false)
	};
}
var Settings = class {
	state;
	#machine;
	#interpolates;
	#delimiters = ["=", ":"];
	#lowercaseKeys = true;
	#document;
	constructor(machine, options, interpolates) {
		this.state = machine.dict();
		this.#machine = machine;
		this.#interpolates = interpolates;
		for (const { key, value } of entriesOf(options)) if (key === "interpolation" && value === null) this.#interpolates = false;
		else if (key === "delimiters") this.#delimiters = listOf(machine, value).map(asString);
		else if (!LENIENT_OPTIONS.includes(asString(key))) unsupported(`a parser with the option \`${key}\``);
		if (this.#delimiters.some((each) => each !== "=" && each !== ":")) unsupported("a parser with these delimiters");
	}
	keepCase() {
		forChange(this.#machine, this.state);
		this.#lowercaseKeys = false;
	}
	read(text, name) {
		const machine = this.#machine;
		forChange(machine, this.state);
		if (this.#document) unsupported("a parser that reads more than one file");
		if (/\uFEFF|\u0085|\r(?!\n)/.test(text)) unsupported("an INI file with a byte-order mark or unusual line ends");
		machine.control.spend(text.length / 100);
		const file = {
			path: name,
			name,
			text,
			encoding: "utf-8",
			bom: false
		};
		const document = machine.ask(() => parseIni(file, { lowercaseKeys: this.#lowercaseKeys }));
		const lines = text.split("\n");
		for (const section of this.#delimiters.length < 2 ? document.root.keys() : []) for (const key of document.root.table(section).keys()) {
			machine.control.spend();
			const line = lines[(document.root.origin(section, key).line ?? 0) - 1] ?? "";
			if (!this.#delimiters.includes(/[=:]/.exec(line)?.[0] ?? "")) unsupported("a key with a delimiter in it");
		}
		this.#document = document;
	}
	hasSection(name) {
		known(this.state);
		return name === DEFAULT || (this.#document?.root.has(name) ?? false);
	}
	sections() {
		known(this.state);
		return inOrder(this.#document?.root.keys() ?? []).filter((name) => name !== DEFAULT);
	}
	keys(section) {
		known(this.state);
		return inOrder(this.#document?.root.table(section).keys() ?? []);
	}
	value(section, key) {
		known(this.state);
		const table = this.#interpolates ? this.#document?.section(section) : this.#document?.root.table(section);
		return this.#machine.ask(() => table?.string(this.#lowercaseKeys ? key.toLowerCase() : key));
	}
};
function inOrder(keys) {
	return keys.some((key) => /^\d+$/.test(key)) ? unsupported("the order of keys that are numbers") : keys;
}
function parserObject(machine, settings) {
	const holds = [settings.state];
	const method = (parameters, call) => () => native("a parser's method", parameters, call, holds);
	const section = (name, error) => settings.hasSection(asString(name)) ? asString(name) : machine.fail(error, `the missing section \`${name}\``);
	const get = (name, key = null, fallback) => {
		return settings.value(asString(name), asString(key)) ?? orElse(fallback, () => section(name, "configparser.NoSectionError") && machine.fail("configparser.NoOptionError", `the missing key \`${key}\``));
	};
	return new Native("ConfigParser object", {
		holds,
		item: (name) => sectionObject(machine, settings, section(name, "KeyError")),
		contains: (name) => settings.hasSection(asString(name)),
		setAttribute(name, value) {
			if (name !== "optionxform" || value !== memberOf(machine, "builtins", "str")) unsupported(`an assignment to \`${name}\``);
			settings.keepCase();
		},
		attribute: attributeFrom({
			read: method("filenames encoding?", (given, encoding) => {
				const found = (given instanceof List || given instanceof Tuple ? listOf(machine, given) : [given]).map(pathText).filter((file) => exists(machine, file, "file"));
				for (const file of found) settings.read(asString(readFile(machine, file, { encoding })), machine.host.nameOf(machine.disk.absolute(file)));
				return machine.list(found);
			}),
			read_file: method("f source?", (file) => {
				settings.read(asString(machine.callWith(attributeOf(machine, file, "read"))), "the INI file");
				return null;
			}),
			read_string: method("string source?", (text) => {
				settings.read(asString(text), "the INI text");
				return null;
			}),
			get: method("section option fallback?", get),
			getint: method("section option", (name, key) => machine.callWith(memberOf(machine, "builtins", "int"), get(name, key))),
			sections: method("", () => machine.list(settings.sections())),
			has_section: method("section", (name) => name !== DEFAULT && settings.hasSection(asString(name))),
			has_option: method("section option", (name, key) => settings.value(asString(name) || DEFAULT, asString(key)) !== void 0),
			items: method("section", (name) => machine.list(settings.keys(section(name, "configparser.NoSectionError")).map((key) => new Tuple([key, get(name, key)]))))
		})
	});
}
function sectionObject(machine, settings, name) {
	const holds = [settings.state];
	const value = (key) => settings.value(name, asString(key));
	const keys = () => name !== DEFAULT && settings.keys(DEFAULT).length > 0 ? unsupported("the order of a section with defaults") : settings.keys(name);
	const view = (part) => () => native("a section's method", "", () => new Native("view", {
		holds,
		iterate: () => keys().map(part),
		length: () => keys().length
	}), holds);
	return new Native("section of a ConfigParser", {
		holds,
		item: (key) => value(key) ?? machine.fail("KeyError", `the missing key \`${key}\``),
		contains: (key) => value(key) !== void 0,
		iterate: keys,
		attribute: attributeFrom({
			get: () => native("get", "option fallback?", (key, fallback = null) => value(key) ?? fallback, holds),
			keys: view((key) => key),
			items: view((key) => new Tuple([key, value(key) ?? null]))
		})
	});
}
// src/sources/shared/python/libraries/packaging.ts
const VERSIONS = new WeakMap();
function packagingVersionMembers(machine) {
	const create = native("Version", "version", (text) => versionObject(tryParseVersion(asString(text)) ?? machine.fail("packaging.InvalidVersion", "a version that is not valid"), type));
	const type = new Native("Version class", {
		...create.behaviour,
		hasInstance: (value) => VERSIONS.has(value)
	});
	return {
		Version: type,
		parse: native("parse", "version", (text) => versionObject(tryParseVersion(asString(text)) ?? unsupported("a version that is not valid"), type)),
		InvalidVersion: exceptionClass("packaging.InvalidVersion")
	};
}
function versionObject(version, type) {
	const { epoch, release, pre, post, dev, local } = version;
	const object = new Native("Version object", {
		type,
		str: () => formatVersion(version),
		repr: () => `<Version('${formatVersion(version)}')>`,
		compare(operator, other) {
			const theirs = VERSIONS.get(known(other));
			return theirs && compare$1(operator, compareVersions(version, theirs), 0);
		},
		attribute: attributeFrom({
			epoch: () => epoch,
			release: () => new Tuple(release),
			major: () => release[0] ?? 0n,
			minor: () => release[1] ?? 0n,
			micro: () => release[2] ?? 0n,
			pre: () => pre ? new Tuple([pre.phase, pre.number]) : null,
			post: () => post ?? null,
			dev: () => dev ?? null,
			local: () => local ?? null,
			public: () => publicVersion(version),
			base_version: () => baseVersion(version),
			is_prerelease: () => isPrerelease(version),
			is_postrelease: () => post !== void 0,
			is_devrelease: () => dev !== void 0
		})
	});
	VERSIONS.set(object, version);
	return object;
}
// src/sources/shared/python/libraries/index.ts
const LIBRARIES = {
	configparser: configparserMembers,
	packaging: () => ({}),
	"packaging.version": packagingVersionMembers,
	pkg_resources: (machine) => ({
		...pkgResourcesMembers(machine),
		parse_version: memberOf(machine, "packaging.version", "parse")
	})
};
// src/sources/shared/python/checkout-host.ts
const MAX_EXPERIMENTS = 20;
const MAX_ASSUMPTIONS = 10;
const NOT_A_REPOSITORY = 128;
const VCS_FOLDERS = [
	".git",
	".hg",
	".svn"
];
var CheckoutHost = class {
	folder;
	env;
	libraries = LIBRARIES;
	sources = new Map();
	assumptions = new Map();
	#context;
	#files;
	#kinds = new Map();
	#read = new Set();
	#undecodable = new Map();
	constructor(context) {
		this.folder = context.project.folder;
		this.env = context.env;
		this.#context = context;
		this.#files = context.project.files;
	}
	nameOf(path) {
		return this.#files.nameOf(path);
	}
	isFile(path) {
		return this.#isOfKind(path, "isFile", () => this.#files.isFile(path));
	}
	isFolder(path) {
		return this.#isOfKind(path, "isDirectory", () => this.#files.isFolder(path));
	}
	#isOfKind(path, kind, ask) {
		if (!VCS_FOLDERS.includes(basename(path))) {
			const answer = this.#kinds.get(kind + path) ?? ask();
			this.#kinds.set(kind + path, answer);
			return answer;
		}
		this.#files.confine(dirname(path));
		return unlessFailed(ask) ?? statSync(path, { throwIfNoEntry: false })?.[kind]() ?? false;
	}
	git(words, folder, written) {
		const { askLater, writtenByBuild = [] } = this.#context;
		const question = {
			words,
			folder,
			written: [...new Set([...written, ...writtenByBuild.map(({ path }) => path)])]
		};
		const answer = this.isFolder(folder) ? askLater?.(question, async (context) => (await import("./sources-shared-history-git-answers.js")).answerQuestion(context, question)) : void 0;
		return answer && (isInRepository(this, folder) ? answer : {
			status: NOT_A_REPOSITORY,
			stdout: ""
		});
	}
	list(folder) {
		return this.#files.list(folder);
	}
	realPath(path) {
		return this.#files.confine(path);
	}
	bytes(path) {
		this.#read.add(path);
		return this.#files.tryBytes(path);
	}
	codeOf(name) {
		return this.sources.get(name)?.text ?? "";
	}
	assume(assumption) {
		const place = `${assumption.file}:${assumption.line}`;
		if (this.assumptions.has(place)) return;
		this.assumptions.set(place, assumption);
		if (this.assumptions.size <= MAX_ASSUMPTIONS) this.#context.assume?.(assumption);
	}
	source(path, written) {
		const file = written ? decodeText(written, path, this.nameOf(path)) : this.#files.read(path);
		this.sources.set(file.name, file);
		this.#undecodable.set(path, decodeFailure(file));
		this.#read.add(path);
		return {
			...file,
			text: sourceCode(file)
		};
	}
	get decodeFailure() {
		return [...this.#undecodable.values()].find(Boolean);
	}
	locate(value, evaluate) {
		if (typeof value !== "string") return void 0;
		const probe = value.replace(/\d/g, (digit) => digit === "7" ? "8" : "7");
		return [...this.#read].flatMap((path) => unlessFailed(() => this.#files.tryRead(path)) ?? []).flatMap((file) => occurrences(file, value).map((span) => ({
			file,
			span
		}))).slice(0, MAX_EXPERIMENTS).find(({ file, span }) => {
			const project = {
				...this.#context.project,
				files: this.#files.withEdits([splice(file, span, probe)])
			};
			return probe !== value && unlessFailed(() => evaluate({
				...this.#context,
				project
			})) === probe;
		});
	}
};
function isInRepository(host, folder) {
	const marker = join(folder, ".git");
	const isRoot = unlessFailed(() => host.isFolder(marker) || host.isFile(marker));
	return isRoot !== void 0 && (isRoot || folder !== dirname(folder) && isInRepository(host, dirname(folder)));
}
export { CheckoutHost, Program, SET_BY_FRONTENDS, handOver, importedFiles, isCallable, isInRepository, modelClass, processState, refusal, requireModule };
