import path from "node:path";
import type { SourceFile } from "./host.ts";
import { ALREADY_LOADED, MAY_BE_MISSING, PYTHON_2_MODULES } from "./library/standard-names.ts";
import type { Machine } from "./machine.ts";
import { moduleScope } from "./names.ts";
import { setEntry } from "./store.ts";
import {
  asString,
  type Cause,
  type Dict,
  hashOf,
  known,
  List,
  lookUp,
  Module,
  Tuple,
  Unknowable,
  Unknown,
  unsupported,
  type Value,
} from "./values.ts";

/** The name of a file that is run without an entry in `sys.modules`. */
export const UNREGISTERED = "<file>";

/** Where a module was found. A folder without a file is a namespace package. */
interface Location {
  readonly file: string | undefined;
  readonly folder: string | undefined;
}

/** Imports a module and its parents. Undefined when the project's package certainly has no such module. */
export function importModule(machine: Machine, name: string): Module | Unknown | undefined {
  const loaded = machine.modules.get(name);
  if (loaded) return loaded instanceof Unknown ? machine.unknown(loaded.cause, loaded.name) : loaded;
  const dot = name.lastIndexOf(".");
  if (dot < 0) return importTopLevel(machine, name);
  const parent = machine.control.nested(() => importModule(machine, name.slice(0, dot)));
  if (!(parent instanceof Module)) return parent && machine.unknown(parent.cause, name);
  if (parent.kind === "library") return machine.library(name) ?? external(machine, name);

  return machine.modules.get(name) ?? importChild(machine, parent, name, name.slice(dot + 1));
}

function external(machine: Machine, name: string): Unknown {
  return machine.unknown(`\`${name}\`, which is imported from outside the project`, name);
}

function unlocated(machine: Machine, name: string, cause: Cause, code: string, globals?: Dict): Unknown {
  machine.unfollowedImports.push({ code, globals, cause });
  return machine.unknown(cause, name);
}

function importTopLevel(machine: Machine, name: string): Module | Unknown | undefined {
  const { session, control } = machine;
  const library = machine.library(name);
  const isGiven = Object.keys(session.modules ?? {}).some((dotted) => dotted.split(".")[0] === name);
  if (library && (isGiven || ALREADY_LOADED.includes(name))) return library;
  if (session.external.includes(name)) return external(machine, name);
  const location = machine.attempt([], () => locate(machine, name, known(machine.searchPath).items));
  if (location instanceof Unknown) {
    const unknown = unlocated(machine, name, location.cause, `import ${name}`);
    return location.cause.wants ? unknown : (library ?? unknown);
  }
  // A folder without `__init__.py` gives way to any other module of its name.
  if (location && (location.file !== undefined || !library)) return load(machine, name, location);
  if (control.isInTry && PYTHON_2_MODULES.includes(name)) return undefined;
  if (library && MAY_BE_MISSING.includes(name))
    control.mayJump("raise", control.cause(`whether \`${name}\` is installed`));
  return library ?? external(machine, name);
}

function importChild(machine: Machine, parent: Module, name: string, leaf: string): Module | Unknown | undefined {
  const location = machine.attempt([], () => {
    const folders = known(lookUp(parent.variables, "__path__") ?? new Tuple([]));
    return locate(machine, leaf, folders instanceof List ? folders.items : []);
  });
  if (location instanceof Unknown)
    return unlocated(machine, name, location.cause, `from . import ${leaf}`, parent.variables);
  // An installed package of the same name would take the place of a namespace package.
  if (!location) return lookUp(parent.variables, "__file__") === null ? external(machine, name) : undefined;
  const child = load(machine, name, location);
  setEntry(machine, parent.variables, leaf, child);
  return child;
}

export function locate(machine: Machine, name: string, folders: readonly Value[]): Location | undefined {
  const { host } = machine;
  let namespace: Location | undefined;
  for (const entry of folders) {
    if (entry === machine.installedPackages) continue;
    const parent = machine.disk.absolute(asString(entry));
    const folder = path.join(parent, name);
    const [init, plain] = [path.join(folder, "__init__.py"), `${folder}.py`];
    for (const file of [init, plain]) {
      if (machine.ask(() => host.isFile(machine.disk.unchanged(file)))) {
        return { file, folder: file === init ? folder : undefined };
      }
    }
    const isCompiled = (file: string): boolean => file.startsWith(`${name}.`) && /\.(?:so|pyd|pyc)$/.test(file);
    if (machine.ask(() => host.list(parent)).some(isCompiled)) unsupported(`the compiled module \`${name}\``);
    if (machine.ask(() => host.isFolder(folder))) namespace ??= { file: undefined, folder };
  }
  return namespace;
}

function load(machine: Machine, name: string, { file, folder }: Location): Module | Unknown {
  const source = file === undefined ? undefined : machine.attempt([], () => readRelated(machine, name, file));
  const module =
    source instanceof Unknown ? new Unknown(source.cause, name) : createModule(machine, name, file, folder);
  machine.modules.set(name, module);
  try {
    if (module instanceof Module && source && !(source instanceof Unknown))
      runModule(machine, module.variables, source);
  } catch (error) {
    machine.modules.delete(name);
    throw error;
  }
  return machine.modules.get(name) ?? module;
}

/** Gives up on a module until it is found to matter. */
function readRelated(machine: Machine, name: string, file: string): SourceFile {
  if (machine.session.followed.has(file)) return machine.ask(() => machine.host.source(file));
  machine.skipped.add(file);
  throw new Unknowable({ ...machine.control.cause(`the module \`${name}\``), wants: file });
}

/** `folder` makes it a package. */
export function createModule(machine: Machine, name: string, file: string | undefined, folder?: string): Module {
  const unmodelled = new Unknown(machine.control.cause("a module's own records"));
  const variables = machine.dict([
    ["__name__", name],
    ["__file__", file ?? null],
    ["__package__", folder === undefined ? name.slice(0, Math.max(name.lastIndexOf("."), 0)) : name],
    ...["__doc__", "__spec__", "__loader__"].map((key): [string, Value] => [key, unmodelled]),
  ]);
  if (folder !== undefined) {
    variables.entries.set(hashOf("__path__"), { key: "__path__", value: machine.list([folder]), origin: {} });
  }
  return new Module(name, variables, "project");
}

export function runModule(machine: Machine, variables: Dict, source: SourceFile): void {
  machine.executeText(source.text, moduleScope(machine, variables, source.name));
}

/** The folder of the package that a file is the `__init__.py` of. */
export function packageFolder(file: string): string | undefined {
  return path.basename(file) === "__init__.py" ? path.dirname(file) : undefined;
}
