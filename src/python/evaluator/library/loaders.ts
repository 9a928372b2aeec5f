import { instance, native } from "../calls.ts";
import { requireModule } from "../import-statements.ts";
import { createModule, packageFolder, runModule } from "../imports.ts";
import type { Machine } from "../machine.ts";
import { asString, Module, Native, unsupported, type Value } from "../values.ts";
import { pathText } from "./paths.ts";
import { reachingAnyModule } from "./reflection.ts";

/** The ways of running a Python file by its path. */
export class Loaders {
  readonly #machine: Machine;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  importModule(): Native {
    return reachingAnyModule(this.#machine, "import_module", ({ positional: [name] }) =>
      asString(name).startsWith(".")
        ? unsupported("a relative `import_module`")
        : requireModule(this.#machine, asString(name)),
    );
  }

  specFromFileLocation(): Native {
    return native("spec_from_file_location", "name location", (name, location) =>
      instance("ModuleSpec", {
        name: () => name,
        origin: () => pathText(location),
        loader: () => this.#loader(name, location),
      }),
    );
  }

  moduleFromSpec(): Native {
    return native("module_from_spec", "spec", (spec) => {
      if (!(spec instanceof Native && spec.name === "ModuleSpec")) unsupported("this module spec", spec);
      return this.#create(spec.behaviour.attribute?.("name"), spec.behaviour.attribute?.("origin"));
    });
  }

  sourceFileLoader(): Native {
    return native("SourceFileLoader", "fullname path", (name, file) => this.#loader(name, file));
  }

  runPath(): Native {
    return native("run_path", "path_name", (file) => {
      const module = createModule(this.#machine, "<run_path>", pathText(file));
      return this.#run(module, file).variables;
    });
  }

  #loader(name: Value, file: Value | undefined): Native {
    return instance("SourceFileLoader", {
      exec_module: () => native("exec_module", "module", (module) => this.#run(module, file) && null),
      load_module: () =>
        native("load_module", "name?", () => {
          const machine = this.#machine;
          const module = machine.modules.get(asString(name)) ?? this.#create(name, file);
          machine.modules.set(asString(name), module);
          return this.#run(module, file);
        }),
    });
  }

  #create(name: Value | undefined, file: Value | undefined): Module {
    const absolute = this.#machine.disk.absolute(pathText(file));
    return createModule(this.#machine, asString(name), absolute, packageFolder(absolute));
  }

  #run(module: Value, file: Value | undefined): Module {
    const machine = this.#machine;
    if (!(module instanceof Module)) return unsupported("code that runs in this object", module);
    const absolute = machine.disk.unchanged(pathText(file));
    if (!machine.ask(() => machine.host.isFile(absolute)))
      machine.fail("FileNotFoundError", `the missing file \`${pathText(file)}\``);
    runModule(
      machine,
      module.variables,
      machine.ask(() => machine.host.source(absolute)),
    );
    return module;
  }
}
