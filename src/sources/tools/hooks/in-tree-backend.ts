import { NeedsPythonError, type Origin, PyverError } from "../../../errors.ts";
import type { Backend } from "../../../project/build-system.ts";
import type { Project } from "../../../project/project.ts";
import type { TextFile } from "../../../project/text.ts";
import { native } from "../../../python/evaluator/calls.ts";
import { codeBehind, speaksOfVersion } from "../../../python/evaluator/effects/bearing.ts";
import { textsOf } from "../../../python/evaluator/effects/unfollowed.ts";
import { handOver } from "../../../python/evaluator/library/process.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { attributeOf } from "../../../python/evaluator/members.ts";
import { type ModuleModels, Program } from "../../../python/evaluator/program.ts";
import { Dict, lookUp, Module, type Scope, Tuple, Unknown, type Value } from "../../../python/evaluator/values.ts";
import { askPatiently, type Effects, effectsOf, withState } from "../../shared/build/effects.ts";
import { indexOfAnySetting, indexOfOverride, placeIn } from "../../shared/build/evidence.ts";
import { CheckoutHost } from "../../shared/python/checkout-host.ts";
import { withoutProse } from "../../shared/python/words.ts";
import type { SourceContext } from "../../source.ts";

/** The module that holds each backend's hooks. */
const HOOK_MODULES: Readonly<Record<Exclude<Backend, "unknown">, string>> = {
  setuptools: "setuptools.build_meta",
  hatchling: "hatchling.build",
  pdm: "pdm.backend",
  flit: "flit_core.buildapi",
  poetry: "poetry.core.masonry.api",
  maturin: "maturin",
  "meson-python": "mesonpy",
  "scikit-build-core": "scikit_build_core.build",
  uv: "uv_build",
};
const TARGETS = ["wheel", "sdist", "editable"];

interface Outcome {
  readonly effects: Effects;
  readonly handsOver: boolean;
  /** Code that speaks of the version, and was not followed or runs after the wheel is made. */
  readonly doubt: Origin | undefined;
}

/** Runs the project's own backend up to where it calls the one that it wraps, and gives the context for that one. */
export function afterOwnBackend(context: SourceContext): SourceContext {
  const { project } = context;
  const { backend, table, wrappedModules } = project.buildSystem;
  // A backend that builds itself is taken for its published releases.
  if (backend !== "unknown" && !wrappedModules) return context;
  const host = new CheckoutHost(context);
  const file = backendFile(project);
  const outcome = file && follow(project, host, file);
  const followed = outcome instanceof PyverError ? undefined : outcome;
  const sources = [...host.sources.values()];
  const isStatic = project.pyproject.table("project").has("version");
  const unseen = followed?.handsOver || isStatic ? undefined : doubtWithoutHandOver(project, sources);
  const place = placeIn(sources, indexOfOverride) ?? (wrappedModules && followed?.doubt) ?? unseen;
  if (place) throw new NeedsPythonError("The project's own backend may change the version.", place);
  if (!followed?.handsOver) {
    const { file, line } = table.origin("build-backend");
    context.assume({ message: "The project's own backend is taken to leave the version alone.", file, line });
  }
  return followed ? withState(context, followed.effects.state) : context;
}

/** Where the call of the wrapped backend was not seen, the code has at least to import it and to set no version. */
function doubtWithoutHandOver({ buildSystem }: Project, sources: readonly TextFile[]): Origin | undefined {
  const imports = new RegExp(String.raw`\b(?:from|import) +(?:${buildSystem.wrappedModules?.join("|")})\b`);
  const isImported = sources.some(({ text }) => imports.test(withoutProse(text)));
  return isImported ? placeIn(sources, indexOfAnySetting) : buildSystem.table.origin("build-backend");
}

function backendFolders({ buildSystem, resolve }: Project): string[] {
  return (buildSystem.table.strings("backend-path") ?? []).map((folder) => resolve(folder));
}

function backendFile(project: Project): TextFile | undefined {
  const parts = (project.buildSystem.module ?? "").replace(/:.*/, "").split(".");
  return backendFolders(project)
    .flatMap((folder) => [project.resolve(folder, ...parts, "__init__.py"), `${project.resolve(folder, ...parts)}.py`])
    .map((candidate) => project.files.tryRead(candidate))
    .find(Boolean);
}

function follow(project: Project, host: CheckoutHost, file: TextFile): Outcome | PyverError {
  const { backend, module = "" } = project.buildSystem;
  const [moduleName = "", object] = module.split(":");
  const modules: ModuleModels = backend === "unknown" ? {} : { [HOOK_MODULES[backend]]: wrappedHooks };
  const program = new Program(host, host.source(file.path), {
    moduleName,
    searchPaths: backendFolders(project),
    modules,
  });
  return askPatiently(program, file.name, (machine, scope, followsAll) => {
    callHooks(machine, scope, object);
    const effects = effectsOf(machine, followsAll);
    const later = machine.disk.changes.filter((change) => !effects.state.disk.changes.includes(change));
    const unfollowed = [...host.assumptions.values(), ...later.map(({ cause }) => cause.origin)];
    const doubt = steeringCall(machine) ?? unfollowed.find((origin) => speaksOfVersion(codeBehind(machine, origin)));
    return {
      effects,
      handsOver: machine.setupCalls.length > 0,
      doubt: doubt && { file: doubt.file, line: doubt.line },
    };
  });
}

function callHooks(machine: Machine, { globals }: Scope, object: string | undefined): void {
  const start: Value = new Module("backend", globals, "project");
  const hook = (name: string): Value =>
    machine.attempt([], () =>
      [...(object?.split(".") ?? []), name].reduce<Value>((owner, part) => attributeOf(machine, owner, part), start),
    );
  const asking = hook("get_requires_for_build_wheel");
  if (!(asking instanceof Unknown) || asking.cause.wants) machine.callWith(asking, null);
  machine.callWith(hook("build_wheel"), "dist", null, null);
}

/** The call that gives the wrapped backend settings which bear on the version. */
function steeringCall({ setupCalls }: Machine): Origin | undefined {
  const wordsOf = (value: Value | undefined): string[] =>
    value instanceof Dict
      ? [...value.entries.values()].flatMap((entry) => [String(entry.key), ...textsOf(entry.value)])
      : [];
  return setupCalls.find(({ args }) => {
    const settings = args && (args.positional[1] ?? lookUp(args.keywords, "config_settings"));
    return /version|egg_info|tag[-_]/i.test(wordsOf(settings).join(" "));
  })?.cause.origin;
}

function wrappedHooks(machine: Machine): Record<string, Value> {
  const asking = (name: string): Value => native(name, "config_settings?", () => machine.list([]));
  const building = TARGETS.flatMap((target) => [`build_${target}`, `prepare_metadata_for_build_${target}`]);
  const hooks = Object.fromEntries([
    ...TARGETS.map((target) => `get_requires_for_build_${target}`).map((name) => [name, asking(name)]),
    ...building.map((name) => [name, handOver(machine, name)]),
  ]);
  return { ...hooks, __all__: new Tuple(Object.keys(hooks)) };
}
