// hatchling and pdm-backend hand the `[project]` table to the project's own hook, which may put any version in it.
import { ConfigurationError, type Origin, type Problem, PyverError, unlessFailed } from "../../../errors.ts";
import { standsForVersion } from "../../../project/manifests/spelling.ts";
import type { TextFile } from "../../../project/text.ts";
import { codeBehind, speaksOfVersion } from "../../../python/evaluator/effects/bearing.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { Program } from "../../../python/evaluator/program.ts";
import { type Dict, hashOf, lookUp, Unknowable, Unknown, unsupported } from "../../../python/evaluator/values.ts";
import { formatVersion, tryParseVersion } from "../../../version/pep440.ts";
import { askPatiently, effectsOf, withState } from "../../shared/build/effects.ts";
import { indexOfAnySetting, placeIn } from "../../shared/build/evidence.ts";
import { quietly } from "../../shared/build/sdist.ts";
import { CheckoutHost } from "../../shared/python/checkout-host.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { tagToolModels } from "../tag-calls.ts";
import { HATCH_MODULES, type HookCall, runHatchHook, runPdmHook } from "./hook-interfaces.ts";

interface Outcome {
  readonly version: string;
  readonly origin: Origin;
}

function programOf(context: SourceContext, host: CheckoutHost, script: TextFile): Program {
  const { buildSystem, folder } = context.project;
  const modules = tagToolModels(context);
  const options =
    buildSystem.backend === "pdm" ? { searchPaths: [folder], modules } : { modules: { ...modules, ...HATCH_MODULES } };
  return new Program(host, host.source(script.path), options);
}

/** Both backends import the hook's file before they ask the version's source. */
export function afterImport(context: SourceContext, script: TextFile): SourceContext {
  const program = programOf(context, new CheckoutHost(context), script);
  const effects = askPatiently(program, script.name, (machine, _, followsAll) => effectsOf(machine, followsAll));
  return effects instanceof PyverError ? context : withState(context, effects.state);
}

/** The reading as the hook leaves it. Without one, the hook has to supply the version. */
export function throughHook(context: SourceContext, script: TextFile, reading: Reading | undefined): Reading {
  const isPdm = context.project.buildSystem.backend === "pdm";
  const parsed = reading && tryParseVersion(reading.version);
  if (reading && !parsed) return reading;
  // A static version is handed over as it is written, and one from a source in its normal form.
  const given = parsed && context.project.isDynamic ? formatVersion(parsed) : reading?.version;
  const version = given ?? (isPdm ? "0.0.0" : undefined);
  const outcome = runHook(context, script, { version, target: "wheel" }, reading !== undefined);
  if (reading && (!outcome || standsForVersion(outcome.version, reading.version))) return reading;
  if (!outcome) {
    const message = "The version is dynamic, but neither a source nor this hook sets it.";
    throw new ConfigurationError(message, "Set it in the hook, or configure a source.", { file: script.name });
  }
  context.explain(`The hook in ${script.name} sets the version to ${outcome.version}.`);
  const sdistDifference = isPdm ? differenceUnderPdm(context, script, version, outcome) : undefined;
  return { ...reading, ...outcome, from: `the hook in ${script.name}`, sdistDifference };
}

/** pdm-backend writes the hook's version into the sdist's pyproject.toml, and then runs the hook on that. */
function differenceUnderPdm(
  context: SourceContext,
  script: TextFile,
  start: string | undefined,
  wheel: Outcome,
): Problem | undefined {
  const after = (version: string | undefined, target: HookCall["target"]): string | undefined =>
    runHook(quietly(context), script, { version, target }, true)?.version ?? version;
  const built = unlessFailed(() => after(after(start, "sdist"), "wheel"));
  if (built === undefined || standsForVersion(built, wheel.version)) return undefined;
  return {
    ...wheel.origin,
    message: `The hook runs again on the sdist, so a wheel built from that would get ${built} and not ${wheel.version}.`,
    remedy: "Make the hook leave its own result unchanged, or build the wheel alone with `--wheel`.",
  };
}

/** Undefined when the hook leaves the version as it is, or is assumed to. */
function runHook(context: SourceContext, script: TextFile, call: HookCall, mayAssume: boolean): Outcome | undefined {
  const { project } = context;
  const isPdm = project.buildSystem.backend === "pdm";
  const host = new CheckoutHost(context);
  const program = programOf(context, host, script);
  const setsVersion = (): boolean => placeIn(host.sources.values(), indexOfAnySetting) !== undefined;
  const assume = ({ file, line }: Origin): undefined =>
    void context.assume({ message: "The hook is taken to leave the version alone.", file: file ?? script.name, line });
  let isInDoubt = false;
  try {
    return program.ask("The version that the hook leaves", { file: script.name }, (machine, scope) => {
      const metadata = (isPdm ? runPdmHook : runHatchHook)(machine, scope, project, call);
      const left = lookUp(metadata, "version");
      if (!(left instanceof Unknown)) return outcomeOf(metadata, call);
      isInDoubt = !left.cause.wants && isAimedAtVersion(machine, metadata, left);
      if (!mayAssume || left.cause.wants || isInDoubt || setsVersion()) throw new Unknowable(left.cause);
      return assume(left.cause.origin);
    }).value;
  } catch (error) {
    // The code fails here or goes past a limit, which says nothing of the version unless it sets one.
    if (!(error instanceof PyverError) || !mayAssume || isInDoubt || setsVersion()) throw error;
    return assume(error);
  }
}

function outcomeOf(metadata: Dict, call: HookCall): Outcome | undefined {
  const entry = metadata.entries.get(hashOf("version"));
  if (!entry || entry.value === call.version) return undefined;
  return typeof entry.value === "string"
    ? { version: entry.value, origin: entry.origin }
    : unsupported("a version that is not a string");
}

/** Whether the key itself was assigned, rather than the whole table being filled or handed on by unrelated code. */
function isAimedAtVersion(machine: Machine, metadata: Dict, { cause }: Unknown): boolean {
  return !(metadata.lost ?? metadata.open) || speaksOfVersion(codeBehind(machine, cause.origin, 0));
}
