// The modules through which code reaches the world outside it.
import path from "node:path";
import { native } from "../calls.ts";
import { Jump } from "../control.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { Native } from "../values.ts";
import { exceptionClass } from "./exceptions.ts";
import { opener } from "./files.ts";
import { globFunction } from "./glob.ts";
import { Loaders } from "./loaders.ts";
import { byName, type Members, type Models, memberOf } from "./model.ts";
import { pathClass } from "./pathlib.ts";
import { changeFolder, osPathFunctions, pathText } from "./paths.ts";
import { argvMember, environDict } from "./process.ts";
import { pythonVersion } from "./python-version.ts";
import { loadedModules, reflectiveFunctions } from "./reflection.ts";
import { osFileFunctions, printFunction, shutilFunctions } from "./writing.ts";

export const SYSTEM_MODULES: Models = {
  os: (machine) => ({ ...osMembers(machine), ...byName(osFileFunctions(machine)) }),
  "os.path": (machine) => ({ ...byName(osPathFunctions(machine)), sep: path.sep, curdir: ".", pardir: ".." }),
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
  subprocess: () =>
    Object.fromEntries(
      ["SubprocessError", "CalledProcessError", "TimeoutExpired"].map((name) => [
        name,
        exceptionClass(`subprocess.${name}`),
      ]),
    ),
};

/** They are laid over the other built-ins. */
export function systemBuiltIns(machine: Machine): Members {
  return byName([
    ...reflectiveFunctions(machine),
    opener(machine, "io"),
    exit(machine, "exit"),
    exit(machine, "quit"),
    printFunction(machine),
  ]);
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
  return {
    ...argvMember(machine),
    path: machine.searchPath,
    modules: loadedModules(machine),
    exit: exit(machine, "exit"),
    ...pythonVersion(machine),
  };
}

function exit(machine: Machine, name: string): Native {
  return new Native(name, {
    call() {
      throw new Jump("raise", new Native("SystemExit", {}), machine.control.cause(`\`${name}()\``));
    },
  });
}
