import path from "node:path";
import { native } from "../calls.ts";
import { Jump } from "../control.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { moduleScope } from "../names.ts";
import { asString, Module, Native, Tuple, Unknown, type Value } from "../values.ts";
import { valueFunctions } from "./builtins.ts";
import { cacheDecorator, jsonFunctions, namedTuple } from "./data.ts";
import { exceptionClasses } from "./exceptions.ts";
import { opener } from "./files.ts";
import { Loaders } from "./loaders.ts";
import { withModels } from "./models.ts";
import { pathClass } from "./pathlib.ts";
import { changeFolder, osPathFunctions, pathText } from "./paths.ts";
import { argvMember, environDict, handOver } from "./process.ts";
import { reMembers } from "./re.ts";
import { loadedModules, reflectiveFunctions } from "./reflection.ts";
import { osFileFunctions, printFunction, shutilFunctions } from "./writing.ts";

type Members = Readonly<Record<string, Value>>;

const byName = (functions: readonly Native[]): Members =>
  Object.fromEntries(functions.map((each) => [each.name, each]));

/** The modelled parts of Python's library and of setuptools, each made when it is first imported. */
export class Library {
  readonly #machine: Machine;
  readonly #made = new Map<string, Module>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  module(name: string): Module | undefined {
    if (!this.#made.has(name)) {
      const members = withModels(this.#machine, name, this.#members(name));
      if (!members) return undefined;
      // Older than any doubt: it was there before the code ran.
      const variables = Object.assign(this.#machine.dict(Object.entries(members)), { born: 0 });
      this.#made.set(name, new Module(name, variables, "library"));
    }
    return this.#made.get(name);
  }

  #member(module: string, name: string): Value {
    return attributeOf(this.#machine, this.module(module) ?? null, name);
  }

  #members(name: string): Members | undefined {
    const machine = this.#machine;
    const loaders = new Loaders(machine);
    const inner = (...leaves: string[]): Members =>
      Object.fromEntries(leaves.map((leaf) => [leaf, this.module(`${name}.${leaf}`) ?? null]));
    switch (name) {
      case "builtins":
        return {
          ...byName([...valueFunctions(machine), ...reflectiveFunctions(machine), opener(machine, "io")]),
          ...exceptionClasses(),
          ...byName([exit(machine, "exit"), exit(machine, "quit"), printFunction(machine)]),
        };
      case "os":
        return {
          ...inner("path"),
          ...osMembers(machine),
          ...byName(osFileFunctions(machine)),
        };
      case "os.path":
        return { ...byName(osPathFunctions(machine)), sep: path.sep, curdir: ".", pardir: ".." };
      case "shutil":
        return byName(shutilFunctions(machine));
      case "sys":
        return sysMembers(machine);
      case "io":
        return { open: this.#member("builtins", "open") };
      case "codecs":
        return { open: opener(machine, "codecs") };
      case "pathlib":
        return { Path: pathClass(machine) };
      case "re":
        return reMembers(machine);
      case "json":
        return byName(jsonFunctions(machine));
      case "ast":
        return { literal_eval: native("literal_eval", "text", (text) => literalEval(machine, asString(text))) };
      case "collections":
        return { namedtuple: namedTuple(machine) };
      case "functools":
        return { cache: cacheDecorator(machine), lru_cache: cacheDecorator(machine) };
      case "typing":
        return { TYPE_CHECKING: false, cast: native("cast", "typ val", (_, value = null) => value) };
      case "runpy":
        return { run_path: loaders.runPath() };
      case "importlib":
        return { ...inner("util", "machinery"), import_module: loaders.importModule() };
      case "importlib.util":
        return byName([loaders.specFromFileLocation(), loaders.moduleFromSpec()]);
      case "importlib.machinery":
        return byName([loaders.sourceFileLoader()]);
      case "setuptools":
        return {
          setup: handOver(machine, "setup"),
          ...present(machine, name, ["Command", "Extension", "find_packages"]),
        };
      case "distutils":
        return inner("core");
      case "distutils.core":
        return { setup: this.#member("setuptools", "setup"), ...present(machine, name, ["Command", "Extension"]) };
      case "warnings":
        return {
          catch_warnings: native("catch_warnings", "", () => new Native("catch_warnings", { isContext: true })),
        };
      case "subprocess":
        return {};
      default:
        return undefined;
    }
  }
}

/** Members that are not modelled, but whose import is sure to succeed. */
function present(machine: Machine, module: string, names: readonly string[]): Members {
  const member = (dotted: string): Unknown => new Unknown(machine.control.cause(`\`${dotted}\``), dotted);
  return Object.fromEntries(names.map((name) => [name, member(`${module}.${name}`)]));
}

function osMembers(machine: Machine): Members {
  const environ = environDict(machine);
  return {
    environ,
    sep: path.sep,
    curdir: ".",
    pardir: "..",
    chdir: changeFolder(machine),
    getcwd: native("getcwd", "", () => machine.disk.absolute(".")),
    fspath: native("fspath", "path", pathText),
    getenv: native("getenv", "key default?", (key, fallback = null) =>
      machine.callWith(attributeOf(machine, environ, "get"), key, fallback),
    ),
  };
}

function sysMembers(machine: Machine): Members {
  const varies = new Unknown(machine.control.cause("the version of Python"));
  return {
    ...argvMember(machine),
    path: machine.searchPath,
    modules: loadedModules(machine),
    exit: exit(machine, "exit"),
    version_info: new Tuple(
      [3n, varies, varies, varies, varies],
      ["major", "minor", "micro", "releaselevel", "serial"],
    ),
  };
}

function exit(machine: Machine, name: string): Native {
  return new Native(name, {
    call() {
      throw new Jump("raise", new Native("SystemExit", {}), machine.control.cause(`\`${name}()\``));
    },
  });
}

function literalEval(machine: Machine, text: string): Value {
  const scope = moduleScope(machine, machine.dict(), undefined);
  return machine.evaluateText(text, scope, "literal");
}
