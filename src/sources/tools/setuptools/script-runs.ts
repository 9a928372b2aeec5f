// A frontend has setup.py run several times, each in a new process: first for `egg_info`, then for what it builds.
import path from "node:path";
import { attempt, NeedsPythonError, type Origin, type Problem, PyverError, unlessFailed } from "../../../errors.ts";
import { standsForVersion } from "../../../project/manifests/spelling.ts";
import type { Project } from "../../../project/project.ts";
import type { TextFile } from "../../../project/text.ts";
import type { Disk } from "../../../python/evaluator/disk.ts";
import { withDisk, withState, writtenFiles } from "../../shared/build/effects.ts";
import { quietly, type Read } from "../../shared/build/sdist.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { type Command, SetupCall } from "./setup-call.ts";

interface Run {
  readonly call: SetupCall;
  /** What setuptools and its plugins see. */
  during(): SourceContext;
  /** What the next run starts from. Undefined when this one leaves the files as they were. */
  after(): SourceContext | undefined;
}

export interface ScriptBuild {
  readonly reading: Reading;
  readonly call: SetupCall;
  /** The files that an sdist is made from, and how its own version differs from the wheel's. */
  sdist?(): Promise<{ context: SourceContext; difference: Problem | undefined }>;
}

function runScript(context: SourceContext, file: TextFile, command: Command): Run {
  const call = new SetupCall(context, file, { command });
  const effects = call.effects();
  if (effects) refuseOtherSettings(context.project, effects.state.disk, file);
  return {
    call,
    during: () => ({ ...(effects ? withState(context, effects.state) : context), setupCall: call }),
    after: () =>
      effects && writtenFiles(context.project, effects.finalDisk).length > 0
        ? withDisk(context, effects.finalDisk)
        : undefined,
  };
}

/** setuptools reads its settings in the working folder, which the script may have left. */
function refuseOtherSettings(project: Project, disk: Disk, script: TextFile): void {
  const { folder } = disk;
  if (typeof folder !== "string" || folder === project.folder) return;
  const hasSettings = (each: string): boolean =>
    ["pyproject.toml", "setup.cfg"].some((name) =>
      /^(?:\[project\]|version\b|tag.build)/m.test(project.files.tryRead(path.join(each, name))?.text ?? ""),
    );
  if (!hasSettings(project.folder) && !unlessFailed(() => hasSettings(folder))) return;
  throw new NeedsPythonError("setup.py moves to another folder, and setuptools reads the settings there.", {
    file: script.name,
  });
}

/** Reads the version as the run that builds the wheel has it. */
export async function buildWithScript(context: SourceContext, file: TextFile, read: Read): Promise<ScriptBuild> {
  const alone = runScript(context, file, "bdist_wheel");
  const readsCommand = alone.call.mentions(/\bargv\b/) && alone.call.mentions(/["'](?:egg_info|sdist|bdist)/);
  const prepared = (readsCommand ? runScript(context, file, "egg_info") : alone).after();
  const wheel = prepared ? runScript(prepared, file, "bdist_wheel") : alone;
  const reading = await attempt(() => read(wheel.during()));
  const stop = reading instanceof PyverError ? reading.code === "configuration" && reading : reading.buildFailure;
  const withoutWheel = stop && readsCommand && (await buildWithoutWheel(prepared ?? context, file, read, stop));
  if (withoutWheel) return withoutWheel;
  if (reading instanceof PyverError) throw reading;
  const changedAgain = prepared && wheel.after();
  if (changedAgain) await refuseDrift(reading, runScript(quietly(changedAgain), file, "bdist_wheel"), read);

  const sdist: ScriptBuild["sdist"] = async () => {
    const start = quietly(prepared ?? context);
    const run = readsCommand ? runScript(start, file, "sdist") : wheel;
    const own = readsCommand ? await attempt(() => read(run.during())) : reading;
    const isOther = !(own instanceof PyverError) && !standsForVersion(own.version, reading.version);
    const disk = run.call.effects()?.state.disk.forNextProcess();
    return {
      context: disk ? withDisk(start, disk) : start,
      difference: isOther ? otherVersion(own, reading) : undefined,
    };
  };
  return { reading, call: wheel.call, sdist };
}

/** Some scripts stop only when asked for a wheel: they ship an sdist alone, or wait for files from a later step. */
async function buildWithoutWheel(
  context: SourceContext,
  file: TextFile,
  read: Read,
  stop: Origin,
): Promise<ScriptBuild | undefined> {
  const run = runScript(context, file, "egg_info");
  const reading = await attempt(() => read(run.during()));
  if (reading instanceof PyverError || reading.buildFailure) return undefined;
  const message = "setup.py stops here when it is asked for a wheel. The version is the one that it gives `egg_info`.";
  context.assume({ message, file: stop.file, line: stop.line });
  return { reading, call: run.call };
}

async function refuseDrift(reading: Reading, next: Run, read: Read): Promise<void> {
  if (standsForVersion((await read(next.during())).version, reading.version)) return;
  const { writtenByBuild = [] } = next.during();
  throw new NeedsPythonError(
    "setup.py changes the version each time that it runs, and frontends differ in how often they run it.",
    writtenByBuild.at(-1)?.origin ?? { file: next.call.file.name },
  );
}

function otherVersion(sdist: Reading, wheel: Reading): Problem {
  return {
    ...wheel.origin,
    message: `setup.py gives the sdist the version ${sdist.version}, and the wheel ${wheel.version}.`,
    remedy: "Give both the same version, or build the wheel alone with `--wheel`.",
  };
}
