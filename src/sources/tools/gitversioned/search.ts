import {
  ConfigurationError,
  NeedsPythonError,
  NoTagError,
  NoVcsError,
  type Origin,
  type Problem,
  quote,
} from "../../../errors.ts";
import { suggest } from "../../../project/suggest.ts";
import type { TextFile } from "../../../project/text.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import { parseVersion, type Version } from "../../../version/pep440.ts";
import type { SourceContext } from "../../source.ts";
import { fromArchive } from "./archive.ts";
import { firstVersions, textOf, versionsFor } from "./patterns.ts";
import { currentBranch, type Found, headReference, nearestCommit, nearestTag } from "./references.ts";
import type { Settings } from "./settings.ts";

const SOURCES = ["tag", "branch", "commit", "file", "function"];
const GIT_SOURCES = { tag: nearestTag, branch: currentBranch, commit: nearestCommit };

/** The version that gitversioned starts from. */
export interface Base extends Found {
  readonly source: "version" | "tag" | "branch" | "commit" | "file" | "archive" | "default";
  /** A phrase that follows "from". */
  readonly from: string;
  readonly origin?: Origin;
  readonly fallback?: Problem | undefined;
}

export function sourcesOf({ lists }: Settings): readonly string[] {
  return lists.source_type.includes("auto") ? SOURCES : lists.source_type;
}

/** The `version` setting, unless its regexes reject it, which gitversioned passes over in silence. */
export function explicitVersion(settings: Settings): Version | undefined {
  const text = settings.texts.version.trim().toLowerCase();
  if (["auto", "dynamic", "0.0.0", ""].includes(text)) return undefined;
  return versionsFor(settings, "regex_version")(text)[0]?.version;
}

/** Tries the `version` setting, each source in order, and then the archive's record. */
export async function findBase(context: SourceContext, settings: Settings): Promise<Base> {
  const git = context.repositories.git(context.project.folder);
  const version = explicitVersion(settings);
  if (version) {
    const origin = settings.table.origin("version");
    return { version, reference: await headReference(git), source: "version", from: "the version setting", origin };
  }
  for (const source of sourcesOf(settings)) {
    const base = await trySource(context, settings, git, source);
    if (base) return base;
    context.explain(`The source "${source}" gives no version.`);
  }
  const archived = fromArchive(settings, sourcesOf(settings));
  if (archived) return { ...archived, source: "archive", from: archived.file };
  return defaultBase(context, settings, git);
}

async function trySource(
  context: SourceContext,
  settings: Settings,
  git: GitRepository | undefined,
  source: string,
): Promise<Base | undefined> {
  if (source === "tag" || source === "branch" || source === "commit") {
    const found = git && (await GIT_SOURCES[source](git, (texts) => firstVersions(settings, `regex_${source}`, texts)));
    if (!found) return undefined;
    const { tag_name, branch_name, short_sha } = found.reference;
    const from = {
      tag: `tag ${tag_name}`,
      branch: `branch ${branch_name}`,
      commit: `the subject of commit ${short_sha}`,
    };
    return { ...found, source, from: from[source] };
  }
  if (source === "file") return fromFile(context, settings, git);
  if (source !== "function") {
    const remedy =
      source === "archive" ? "Remove it: the archive's record is always tried last." : suggest(source, SOURCES);
    throw new ConfigurationError(
      `gitversioned has no source ${quote(source)}.`,
      remedy,
      settings.table.origin("source_type"),
    );
  }
  const name = settings.texts.version_source_function;
  if (!name.includes(":")) return undefined;
  throw new NeedsPythonError(`${quote(name)} is a Python function.`, settings.table.origin("version_source_function"));
}

export function versionFile(settings: Settings, key: "version_source_file" | "output"): TextFile | undefined {
  const target = settings.existing(settings.texts[key], key);
  return target === undefined ? undefined : settings.project.files.tryRead(target);
}

/** Outside a repository, the file that an earlier build generated stands in for a missing version file. */
async function fromFile(
  context: SourceContext,
  settings: Settings,
  git: GitRepository | undefined,
): Promise<Base | undefined> {
  if (settings.texts.version_source_file === "") return undefined;
  const own = versionFile(settings, "version_source_file");
  const file = own ?? (git || !context.allowFallback ? undefined : versionFile(settings, "output"));
  const version = file && versionsFor(settings, "regex_file")(textOf(file))[0]?.version;
  if (!file || !version) return undefined;
  const origin = { file: file.name };
  const standIn = {
    message: "There is no repository, so the release numbers in the file of an earlier build stand in.",
    remedy: "Check the project out with git, or build from its sdist.",
    ...origin,
  };
  const reference = await headReference(git);
  return { version, reference, source: "file", from: file.name, origin, fallback: own ? undefined : standIn };
}

async function defaultBase(context: SourceContext, settings: Settings, git: GitRepository | undefined): Promise<Base> {
  const origin = settings.table.origin("source_type");
  const cause = git ? "None of gitversioned's sources gives a version" : "The project is not in a Git repository";
  const remedy = git ? "Tag a release with all three numbers, such as v1.0.0." : "Check it out with git.";
  if (!context.allowFallback) throw new (git ? NoTagError : NoVcsError)(`${cause}.`, remedy, origin);
  return {
    version: parseVersion("0.1.0"),
    reference: await headReference(git),
    source: "default",
    from: "gitversioned's default",
    fallback: { message: `${cause}, so 0.1.0 stands in.`, remedy, ...origin },
  };
}
