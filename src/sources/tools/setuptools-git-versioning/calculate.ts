import { NoTagError, NoVcsError, type Problem, quote } from "../../../errors.ts";
import { unlikePlainUtf8 } from "../../../project/text.ts";
import { describeState, type Reading, type RepositoryState, type SourceContext } from "../../source.ts";
import type { Config } from "./config.ts";
import { countSinceChange, describeCheckout, isShadowedByFile } from "./history.ts";
import { nameFormatter } from "./patterns.ts";
import { renderTemplate, toVersion } from "./template.ts";
import { readsTags, readVersionFile, type VersionFile } from "./version-file.ts";

/** What a template is filled from: a tag or the version file. */
interface Base {
  readonly text: string;
  /** Null when the commits cannot be counted. */
  readonly count: number | null;
  readonly isOnTag: boolean;
}

export async function calculate(context: SourceContext, config: Config): Promise<Reading> {
  const { project, step } = context;
  const { table } = config;
  const versionFile = readVersionFile(project, config);
  const usesTags = readsTags(config, versionFile);
  const countsFromFile = table.boolean("count_commits_from_version_file") ?? false;
  // From 3.2 on, a tag that the formatter rejects fails the build even when the file has the version.
  const formatsTag = table.has("tag_formatter") && (usesTags || config.isAtLeast("3.2"));
  if (versionFile && !usesTags && !countsFromFile && !formatsTag) return fromFile(config, versionFile);

  const state = await step("describe", { folder: project.folder }, () => describeCheckout(context, table));
  const { tag } = state;
  const text =
    tag !== undefined && (usesTags || formatsTag)
      ? await step("tag-to-version", { tag }, () => nameFormatter(table, "tag")(tag) ?? "")
      : "";
  const isCounted = tag !== undefined && !isShadowedByFile(project, tag);
  const isOnTag = isCounted && state.distance === 0;
  if (usesTags && text) {
    context.explain(`The first tag by ${table.string("sort_by") ?? "creatordate"} in this history is ${tag}.`);
    const reading = await fromTemplate(context, config, state, {
      text,
      count: isCounted ? state.distance : null,
      isOnTag,
    });
    return { ...reading, state, from: describeState(state), origin: table.origin() };
  }
  if (!versionFile) return startingVersion(context, config, state, usesTags);
  if (!countsFromFile) return fromFile(config, versionFile);

  const count = await countSinceChange(context.repositories.git(project.folder), versionFile.file.path);
  const counted = { ...state, tag: isOnTag ? tag : undefined, distance: count ?? 0 };
  const reading = await fromTemplate(context, config, counted, { text: versionFile.version, count, isOnTag });
  return {
    ...reading,
    state: state.commit === undefined ? undefined : counted,
    from: `${versionFile.file.name} and the commits since it changed`,
    origin: versionFile.origin,
    buildFailure: unreadable(versionFile),
  };
}

function fromFile(config: Config, versionFile: VersionFile): Reading {
  const { file, version, origin } = versionFile;
  return {
    version: toVersion(config, version, origin),
    from: file.name,
    origin,
    buildFailure: unreadable(versionFile),
  };
}

function unreadable({ file, origin }: VersionFile): Problem | undefined {
  const flaw = unlikePlainUtf8(file);
  if (flaw === undefined) return undefined;
  const message = `The file ${flaw}, which setuptools-git-versioning cannot read.`;
  return { message, remedy: "Save it as plain UTF-8.", ...origin };
}

async function fromTemplate(
  context: SourceContext,
  config: Config,
  state: RepositoryState,
  base: Base,
): Promise<Reading> {
  const { text, count, isOnTag } = base;
  const key = state.dirty ? "dirty_template" : isOnTag || count === null ? "template" : "dev_template";
  const version = await context.step("format", { state, baseVersion: text, nextVersion: undefined }, () => {
    const branch = state.commit === undefined ? null : nameFormatter(config.table, "branch")(state.branch ?? "HEAD");
    return renderTemplate(context, config, key, { tag: text, count, commit: state.commit ?? "", branch });
  });
  return { version, baseVersion: text };
}

function startingVersion(context: SourceContext, config: Config, state: RepositoryState, usesTags: boolean): Reading {
  const { project, repositories, allowFallback } = context;
  const origin = config.table.origin("starting_version");
  const isInRepository = repositories.git(project.folder) !== undefined;
  const [cause, remedy] = !usesTags
    ? ["The version_file is missing or blank", "Write the version in it."]
    : isInRepository
      ? ["No tag in this history was accepted", "Tag a release, or widen `tag_filter`."]
      : ["The project is not in a Git repository", "Check it out with git, so that it has a .git folder."];
  if (!allowFallback) throw new (isInRepository ? NoTagError : NoVcsError)(`${cause}.`, remedy, origin);
  const version = toVersion(config, config.table.string("starting_version") ?? "0.0.1", origin);
  const message = `${cause}, so starting_version ${quote(version)} stands in.`;
  context.explain(message);
  return {
    version,
    origin,
    from: "starting_version",
    state: usesTags && isInRepository ? state : undefined,
    fallback: { message, remedy, ...origin },
  };
}
