// How each backend finds the project's hook, and what it hands to it. Both give the `[project]` table afterwards.
import type { Project } from "../../../project/project.ts";
import { isTable } from "../../../project/table.ts";
import { instance, native } from "../../../python/evaluator/calls.ts";
import { modelClass } from "../../../python/evaluator/classes.ts";
import { joinPaths } from "../../../python/evaluator/library/pathlib.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { attributeOf } from "../../../python/evaluator/members.ts";
import { method } from "../../../python/evaluator/objects.ts";
import type { ModuleModels } from "../../../python/evaluator/program.ts";
import { setEntry } from "../../../python/evaluator/store.ts";
import {
  Class,
  Dict,
  isTruthy,
  lookUp,
  Native,
  type Scope,
  Unknown,
  unsupported,
  type Value,
} from "../../../python/evaluator/values.ts";
import { hatchMetadataHooks } from "./places.ts";

export interface HookCall {
  /** What the backend has found by then. */
  readonly version: string | undefined;
  readonly target: "sdist" | "wheel";
}

const HATCH_INTERFACE = "hatchling.metadata.plugin.interface";

export const HATCH_MODULES: ModuleModels = {
  [HATCH_INTERFACE]: (machine) => ({
    MetadataHookInterface: modelClass(machine, "MetadataHookInterface", {
      __init__: method("__init__", (self, { positional: [root = null, config = null] }) => {
        setEntry(machine, self.variables, "root", root);
        setEntry(machine, self.variables, "config", config);
        return null;
      }),
    }),
  }),
};

export function runHatchHook(machine: Machine, { globals }: Scope, project: Project, { version }: HookCall): Dict {
  const metadata = metadataOf(machine, project, version);
  const config = fromToml(machine, hatchMetadataHooks(project).table("custom").values);
  machine.attempt([metadata], () => {
    const hook = machine.callWith(hatchHookClass(machine, globals), project.folder, config);
    machine.callWith(attributeOf(machine, hook, "update"), metadata);
  });
  return metadata;
}

function hatchHookClass(machine: Machine, globals: Dict): Value {
  const finder = globals.entries.get("sget_metadata_hook")?.value;
  if (finder !== undefined) return machine.callWith(finder);
  const base = attributeOf(machine, machine.library(HATCH_INTERFACE) ?? null, "MetadataHookInterface");
  const values = [...globals.entries.values()].map(({ value }) => value);
  const [only, other] = new Set(
    values.filter((value) => value instanceof Class && value !== base && value.mro.includes(base)),
  );
  if (only !== undefined && other === undefined) return only;
  // It may come from a module that has not been evaluated yet.
  const skipped = values.find((value) => value instanceof Unknown && value.cause.wants);
  return unsupported("which class is the hook", skipped);
}

export function runPdmHook(machine: Machine, { globals }: Scope, project: Project, call: HookCall): Dict {
  const metadata = metadataOf(machine, project, call.version);
  const data = fromToml(machine, project.pyproject.values) as Dict;
  setEntry(machine, data, "project", metadata);
  const context = pdmContext(machine, project, data, call);
  const callHook = (name: string, ...more: Value[]): Value | undefined => {
    const hook = globals.entries.has(`spdm_build_${name}`) ? lookUp(globals, `pdm_build_${name}`) : undefined;
    return hook === undefined ? undefined : machine.callWith(hook, context, ...more);
  };
  const run = (): void => {
    callHook("initialize");
    callHook("update_files", new Unknown(machine.control.cause("the files of the build")));
  };
  const enabled = callHook("hook_enabled");
  const isEnabled = enabled === undefined || machine.attempt([], () => isTruthy(enabled));
  if (isEnabled instanceof Unknown) machine.maybe(isEnabled.cause, run);
  else if (isEnabled) run();
  const left = lookUp(data, "project");
  return left instanceof Dict ? left : metadata;
}

function pdmContext(machine: Machine, project: Project, data: Dict, { target }: HookCall): Native {
  // Their other members have no bearing on the version, so using one loses nothing.
  const model = (name: string, members: Readonly<Record<string, () => Value>>): Native => {
    const { attribute } = instance(name, members).behaviour;
    return new Native(name, {
      holds: [data],
      attribute: (key) => attribute?.(key) ?? machine.unknown(`\`${key}\` of pdm-backend's ${name}`),
      setAttribute() {},
    });
  };
  const root = (): Value => joinPaths(machine, [project.folder]);
  const buildFolder = (): Value => joinPaths(machine, [project.folder, ".pdm-build"]);
  const config = model("Config", { root, data: () => data, metadata: () => lookUp(data, "project") ?? null });
  const shared = { config: () => config, target: () => target, config_settings: () => machine.dict() };
  return model("Context", {
    ...shared,
    root,
    build_dir: buildFolder,
    ensure_build_dir: () => native("ensure_build_dir", "", buildFolder),
    builder: () => model("Builder", { ...shared, location: root }),
  });
}

function metadataOf(machine: Machine, project: Project, version: string | undefined): Dict {
  return fromToml(machine, { ...project.pyproject.table("project").values, ...(version && { version }) }) as Dict;
}

function fromToml(machine: Machine, value: unknown): Value {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
  if (Array.isArray(value)) return machine.list(value.map((item) => fromToml(machine, item)));
  if (!isTable(value)) return new Unknown(machine.control.cause("a date in pyproject.toml"));
  return machine.dict(Object.entries(value).map(([key, item]) => [key, fromToml(machine, item)]));
}
