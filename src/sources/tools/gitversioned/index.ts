import path from "node:path";
import { ConfigurationError, NeedsPythonError, quote } from "../../../errors.ts";
import { notWritable } from "../../../project/manifests/field.ts";
import { standsForVersion } from "../../../project/manifests/spelling.ts";
import { type Edit, rewrite } from "../../../project/text.ts";
import { formatVersion, parseVersion } from "../../../version/pep440.ts";
import { failureToGenerate, readThroughBackend } from "../../shared/backends/backend-plugin.ts";
import { expectedPrefix } from "../../shared/history/tag-prefix.ts";
import { describeState, type Reading, type Source, type SourceContext } from "../../source.ts";
import { PIN_VARIABLE, readSetup, type Setup } from "./backends.ts";
import { generatedPaths, outputEdits } from "./output.ts";
import { versionsFor } from "./patterns.ts";
import { type Resolution, resolve } from "./resolve.ts";
import { type Base, explicitVersion, findBase, sourcesOf, versionFile } from "./search.ts";
import type { Settings } from "./settings.ts";

export const gitversioned: Source = {
  steps: ["next-version", "format"],

  read: async (context) => readThroughBackend(context, gitversioned, await read(context, await readSetup(context))),

  async tagRules(context) {
    const { settings } = await readSetup(context);
    if (explicitVersion(settings) || !sourcesOf(settings).includes("tag")) return undefined;
    const find = versionsFor(settings, "regex_tag");
    const versionOf = (tag: string): string | undefined => find(tag).map(({ version }) => formatVersion(version))[0];
    return {
      prefix: expectedPrefix(versionOf, { globs: [], regex: settings.lists.regex_tag[0] }),
      versionOf,
      ambiguityRemedy: "Keep one version tag on a commit, or narrow `regex_tag`: gitversioned takes the first by date.",
    };
  },

  async write(context, version) {
    const { settings } = await readSetup(context);
    const { source, origin = {} } = await findBase(quietly(context), settings);
    if (source === "version") throw notWritable("it is set in gitversioned's own settings", origin);
    return source === "file" ? writeVersionFile(settings, version) : [];
  },

  generatedPaths: async (context) => generatedPaths((await readSetup(context)).settings),

  async generate(context, reading) {
    const { settings } = await readSetup(context);
    // With PKG-INFO or a version from elsewhere, the plugin generates nothing.
    if (reading.baseVersion === undefined) return [];
    const resolution = await resolve(quietly(context), settings);
    const built = await builtVersion(context, settings, resolution);
    const newer = { ...resolution, version: parseVersion(reading.version), type: "release" } as const;
    return outputEdits(context, settings, standsForVersion(built.version, reading.version) ? resolution : newer);
  },

  async pin(context, version) {
    const variables = { [PIN_VARIABLE]: version };
    if (context.project.buildSystem.backend !== "maturin") return variables;
    const pinned = await gitversioned.read(quietly({ ...context, env: { ...context.env, ...variables } }));
    if (pinned.version === version) return variables;
    throw new ConfigurationError(
      `Under maturin, gitversioned would turn the pinned version ${quote(version)} into ${quote(pinned.version)}.`,
      "Use `export-env` only for releases with three plain numbers.",
    );
  },
};

function quietly(context: SourceContext): SourceContext {
  return { ...context, explain() {} };
}

async function read(context: SourceContext, { settings, alternatives, established }: Setup): Promise<Reading> {
  if (established) return established;
  const resolution = await resolve(context, settings);
  for (const other of alternatives) requireSame(resolution, await resolve(quietly(context), other), settings);
  const { base, state, next } = resolution;
  const built = await builtVersion(context, settings, resolution);
  const generationFailure = await failureToGenerate(() => outputEdits(context, settings, resolution));
  return {
    version: built.version,
    from: base.source === "tag" ? describeState(state) : base.from,
    origin: base.origin ?? settings.table.origin(),
    state: state.commit !== undefined && usesHistory(settings, base) ? state : undefined,
    baseVersion: formatVersion(base.version),
    nextVersion: formatVersion(next),
    fallback: base.fallback,
    buildFailure: generationFailure ?? built.buildFailure,
  };
}

function requireSame(ours: Resolution, other: Resolution, settings: Settings): void {
  const [one, another] = [ours, other].map(({ version }) => formatVersion(version));
  if (one === another) return;
  throw new NeedsPythonError(
    `The version is ${one} or ${another}, by the order in which the build's file system lists names. That order decides which package gitversioned looks in, and whether it sees its keyword in setup.py.`,
    settings.table.origin(),
  );
}

/** Whether commits that a shallow clone lacks could change the version. */
function usesHistory(settings: Settings, { source }: Base): boolean {
  const { format_main, format_dev, format_pre, format_post } = settings.texts;
  if (/total_commits|commit_count/.test(format_main + format_dev + format_pre + format_post)) return true;
  if (source === "version") return false;
  const order = sourcesOf(settings);
  const tried = order.includes(source) ? order.slice(0, order.indexOf(source) + 1) : order;
  return tried.includes("tag") || tried.includes("commit");
}

/** maturin reads Cargo.toml, which gitversioned has just rewritten. */
async function builtVersion(context: SourceContext, settings: Settings, resolution: Resolution): Promise<Reading> {
  const { project } = context;
  if (project.buildSystem.backend !== "maturin") return { version: formatVersion(resolution.version) };
  const edits = await outputEdits(context, settings, resolution, (file) => path.basename(file) === "Cargo.toml");
  const { maturin } = await import("../maturin.ts");
  return maturin.read({ ...context, project: { ...project, files: project.files.withEdits(edits) } });
}

function writeVersionFile(settings: Settings, version: string): Edit[] {
  const file = versionFile(settings, "version_source_file");
  const [match] = file ? versionsFor(settings, "regex_file")(file.text) : [];
  if (!file || !match)
    throw notWritable("there is no version_source_file", settings.table.origin("version_source_file"));
  const numbers = /^(\d+)\.(\d+)\.(\d+)$/.exec(version)?.slice(1);
  if (!numbers) throw notWritable("gitversioned reads only three plain numbers from this file", { file: file.name });
  const places = match.spans.map(([start, end], index) => ({ start, end, number: numbers[index] }));
  const text = places
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, number }) => result.slice(0, start) + number + result.slice(end), file.text);
  return [rewrite(file, text)];
}
