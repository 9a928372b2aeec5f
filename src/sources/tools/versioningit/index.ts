import { type ErrorCode, NotSdistError, NoVcsError, PyverError, quote } from "../../../errors.ts";
import { readPkgInfo } from "../../../project/core-metadata.ts";
import type { Project } from "../../../project/project.ts";
import type { Edit } from "../../../project/text.ts";
import { failureToGenerate, readThroughBackend } from "../../shared/backends/backend-plugin.ts";
import { MomentaryVersionError } from "../../shared/history/build-moment.ts";
import { describeState, type Reading, type RepositoryState, type Source, type SourceContext } from "../../source.ts";
import { calculate, type Progress } from "./calculate.ts";
import { builtInMethod, type Config, readConfig } from "./config.ts";
import { type Fields, fieldsOf, fixedBuildDate } from "./description.ts";
import { tagRulesOf } from "./tag-rules.ts";
import { normalForm, versionFields } from "./template-fields.ts";

/** The failures that versioningit would meet too. The others are our own, and no default may hide them. */
const TOOL_FAILURES: readonly ErrorCode[] = ["configuration", "no-vcs", "no-tag", "invalid-tag", "invalid-version"];

export const versioningit: Source = {
  steps: ["describe", "tag-to-version", "next-version", "format", "template-fields", "write"],

  read: async (context) => readThroughBackend(context, versioningit, await read(context, readConfig(context.project))),

  tagRules: ({ project }) => tagRulesOf(readConfig(project)),

  generatedPaths({ project }) {
    const { method, params } = readConfig(project).steps.write;
    const file = method && params.get("file");
    return typeof file === "string" ? [project.resolve(file)] : [];
  },

  async generate(context, reading) {
    // An sdist already holds what was written when it was made.
    if (!reading.templateFields) return [];
    const { project } = context;
    const config = readConfig(project);
    const fieldsStep = config.steps["template-fields"];
    const isCurrent = reading.templateFields.normalized_version === normalForm(reading.version);
    const fields = {
      ...reading.templateFields,
      ...(isCurrent || !fieldsStep.method ? {} : await versionFields(fieldsStep.params, reading.version)),
    };
    return context.step("write", { folder: project.folder, fields }, () => writeVersionFile(project, config, fields));
  },
};

async function read(context: SourceContext, config: Config): Promise<Reading> {
  const progress: Progress = {};
  let answer: Reading;
  try {
    const version = await calculate(context, config, progress);
    answer = {
      version,
      from: progress.description && describeState(progress.description),
      fallback: progress.fallback,
    };
  } catch (error) {
    if (!context.allowFallback || !isToolFailure(error)) throw error;
    const sdist = error instanceof NoVcsError ? readSdist(context) : undefined;
    if (sdist) return sdist;
    answer = useDefaultVersion(context, config, error);
  }
  const { description, baseVersion, nextVersion } = progress;
  const state = description && withoutFields(description);
  const input = { version: answer.version, state, baseVersion, nextVersion };
  const templateFields = await context.step("template-fields", input, () =>
    basicFields(context, config, progress, answer.version),
  );
  const buildFailure = await failureToGenerate(() => writeVersionFile(context.project, config, templateFields));
  return { ...input, ...answer, origin: config.table.origin(), templateFields, buildFailure };
}

function isToolFailure(error: unknown): error is PyverError {
  return error instanceof PyverError && TOOL_FAILURES.includes(error.code) && !(error instanceof MomentaryVersionError);
}

function readSdist({ project, explain }: SourceContext): Reading | undefined {
  const found = readPkgInfo(project.files, project.resolve("PKG-INFO"));
  if (found) explain("There is no repository, so versioningit reads PKG-INFO.");
  return found && { ...found, from: "PKG-INFO" };
}

function useDefaultVersion({ explain }: SourceContext, { table, defaultVersion }: Config, cause: PyverError): Reading {
  if (defaultVersion === undefined) {
    if (!(cause instanceof NoVcsError)) throw cause;
    throw new NotSdistError(`${cause.message} There is no PKG-INFO to read instead.`, cause.remedy, table.origin());
  }
  const message = `${cause.message} So default-version ${quote(defaultVersion)} stands in.`;
  explain(message);
  const fallback = { message, remedy: cause.remedy, ...table.origin("default-version") };
  return { version: defaultVersion, from: "default-version", fallback };
}

function withoutFields({ tag, distance, commit, dirty, branch }: RepositoryState): RepositoryState {
  return { tag, distance, commit, dirty, branch };
}

/** None for a custom method, which cannot change the version and is refused only when a file needs its fields. */
async function basicFields(context: SourceContext, config: Config, found: Progress, version: string): Promise<Fields> {
  const { method, params } = config.steps["template-fields"];
  if (method === undefined) return {};
  return {
    ...(found.description && fieldsOf(found.description, fixedBuildDate(context) ?? context.now)),
    ...(found.baseVersion === undefined ? {} : { base_version: found.baseVersion }),
    ...(found.nextVersion === undefined ? {} : { next_version: found.nextVersion }),
    ...(await versionFields(params, version)),
  };
}

async function writeVersionFile(project: Project, { steps }: Config, fields: Fields): Promise<Edit[]> {
  if (!steps.write.isConfigured) return [];
  builtInMethod(steps.write);
  if (Object.keys(fields).length === 0) builtInMethod(steps["template-fields"]);
  return [(await import("./write.ts")).versionFileEdit(project, steps.write.params, fields)];
}
