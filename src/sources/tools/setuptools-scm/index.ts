import { attempt, ConfigurationError } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import { standsForVersion } from "../../../project/manifests/spelling.ts";
import type { Edit } from "../../../project/text.ts";
import { formatVersion, parseVersion, tryParseVersion } from "../../../version/pep440.ts";
import { readAsSetuptools, throughSetuptools } from "../../shared/backends/setuptools-plugin.ts";
import type { StepName } from "../../shared/steps/index.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { scikitBuildProvider } from "../scikit-build/provider.ts";
import { readThroughCall, settingsOfCall } from "./called.ts";
import { findRepository } from "./discovery.ts";
import { hookFiles, settingsUnderHatch } from "./hatch.ts";
import { readVersion } from "./read.ts";
import { releaseOf } from "./release.ts";
import { type Settings, settingsFromArguments, settingsFromFile } from "./settings.ts";
import { settingsUnderSetuptools } from "./setuptools.ts";
import { tagRulesOf } from "./tag-rules.ts";
import { currentFields, templateFields } from "./template-fields.ts";
import { configuredFiles, type VersionFile, writesToSource } from "./version-files.ts";

const steps: readonly StepName[] = ["describe", "tag-to-version", "next-version", "format", "template-fields", "write"];

export const setuptoolsScm: Source = {
  steps,
  async read(context) {
    const settings = await settingsUnderSetuptools(context);
    if (!settings) {
      const called = await settingsOfCall(context);
      return called ? readThroughCall(context, called) : readAsSetuptools(context);
    }
    const reading = await readForSetuptools(context, settings);
    // Asked in any case, because a file with no template fails the build.
    const files = filesInSource(settings);
    if (!context.project.pyproject.table("tool", "setuptools", "dynamic").has("version")) {
      return throughSetuptools(context, reading);
    }
    return readDynamicVersion(context, reading, await generate(context, settings, reading, files));
  },
  async tagRules(context) {
    const settings = await activeSettings(context);
    return settings && tagRulesOf(settings, true);
  },
  async generatedPaths(context) {
    const settings = await activeSettings(context);
    return settings ? pathsOf(filesInSource(settings)) : [];
  },
  async generate(context, reading) {
    const settings = await activeSettings(context);
    return settings ? generate(context, settings, reading, filesInSource(settings)) : [];
  },
  async pin(context, version) {
    const settings = await activeSettings(context);
    return settings ? pretend(settings, version) : {};
  },
};

export const hatchVcs: Source = {
  steps,
  read: (context) => readVersion(context, settingsUnderHatch(context)),
  tagRules: (context) => tagRulesOf(settingsUnderHatch(context), false),
  generatedPaths(context) {
    const settings = settingsUnderHatch(context);
    return pathsOf([...configuredFiles(settings), ...hookFiles(context, settings)]);
  },
  async generate(context, reading) {
    const settings = settingsUnderHatch(context);
    // The hook is given the normal form, and nothing of the repository.
    const version = formatVersion(parseVersion(reading.version));
    const hooked = { version, templateFields: templateFields(version, undefined, settings.release) };
    const edits = await generate(context, settings, hooked, hookFiles(context, settings));
    const files = configuredFiles(settings);
    return files.length === 0 ? edits : [...(await generate(context, settings, reading, files)), ...edits];
  },
  pin: (context, version) => pretend(settingsUnderHatch(context), version),
};

export const scikitBuildScm: Source = {
  steps,
  read: (context) => readVersion(context, scikitBuildSettings(context)),
  tagRules: (context) => tagRulesOf(scikitBuildSettings(context), true),
  generatedPaths: (context) => pathsOf(configuredFiles(scikitBuildSettings(context))),
  generate(context, reading) {
    const settings = scikitBuildSettings(context);
    return generate(context, settings, reading, configuredFiles(settings));
  },
  pin: (context, version) => pretend(scikitBuildSettings(context), version),
};

/** flit_scm has the tool write its files, and then flit reads the module as it always does. */
export const flitScm: Source = {
  steps,
  async read(context) {
    const settings = flitSettings(context);
    const reading = await readVersion(context, settings);
    const written = await generate(context, settings, reading, configuredFiles(settings));
    const project = { ...context.project, files: context.project.files.withEdits(written) };
    const built = await (await import("../flit.ts")).flit.read({ ...context, project });
    if (!standsForVersion(built.version, reading.version)) return built;
    return { ...reading, name: built.name, buildFailure: reading.buildFailure ?? built.buildFailure };
  },
  tagRules: (context) => tagRulesOf(flitSettings(context), false),
  generatedPaths: (context) => pathsOf(configuredFiles(flitSettings(context))),
  generate(context, reading) {
    const settings = flitSettings(context);
    return generate(context, settings, reading, configuredFiles(settings));
  },
  pin: (context, version) => pretend(flitSettings(context), version),
};

async function activeSettings(context: SourceContext): Promise<Settings | undefined> {
  return (await settingsUnderSetuptools(context)) ?? settingsOfCall(context);
}

function flitSettings(context: SourceContext): Settings {
  const { project } = context;
  const table = project.pyproject.table("tool", "setuptools_scm");
  if (table.string("version_file") && !table.has("relative_to")) {
    throw new ConfigurationError(
      "Under flit_scm, `version_file` has no folder to be relative to, so the build fails.",
      "Name the file in `write_to` instead.",
      table.origin("version_file"),
    );
  }
  return settingsFromArguments(context, releaseOf(project), table);
}

function scikitBuildSettings(context: SourceContext): Settings {
  const { project } = context;
  const provider = scikitBuildProvider(project);
  provider?.settings.allowOnly(provider.backendKeys);
  return settingsFromFile(context, releaseOf(project));
}

/** A pretended version needs no repository, but from release 10 the list of files still looks for one. */
async function readForSetuptools(context: SourceContext, settings: Settings): Promise<Reading> {
  const reading = await readVersion(context, settings);
  if (reading.state || settings.release < 10 || !isInside(context.project.files.root, settings.root)) return reading;
  const found = await attempt(() => findRepository(context, settings));
  return found instanceof ConfigurationError ? { ...reading, buildFailure: found } : reading;
}

/** `[tool.setuptools.dynamic]` has the last word, but it often names the file that setuptools-scm has just written. */
async function readDynamicVersion(context: SourceContext, reading: Reading, written: Edit[]): Promise<Reading> {
  const project = { ...context.project, files: context.project.files.withEdits(written) };
  const [theirs, ours] = await Promise.all([
    readAsSetuptools({ ...context, project }),
    throughSetuptools(context, reading),
  ]);
  const [first, second] = [theirs, ours].map(({ version }) => tryParseVersion(version));
  return first && second && formatVersion(first) === formatVersion(second) ? ours : theirs;
}

function filesInSource(settings: Settings): VersionFile[] {
  return writesToSource(settings) ? configuredFiles(settings) : [];
}

function pathsOf(files: readonly VersionFile[]): string[] {
  return files.map((file) => file.path);
}

function generate(
  context: SourceContext,
  { release }: Settings,
  reading: Reading,
  files: readonly VersionFile[],
): Promise<Edit[]> {
  const fields = currentFields(reading, release);
  return context.step("write", { folder: context.project.folder, fields }, async () => {
    const { renderFile } = await import("./render.ts");
    for (const file of files) context.project.files.confine(file.path, file.origin);
    return files.map((file) => renderFile(file, fields));
  });
}

function pretend({ variables }: Settings, version: string): Record<string, string> {
  return { [variables.strongestName("PRETEND_VERSION")]: version };
}
