import { NoVcsError, type Problem } from "../../../errors.ts";
import { tagMatcher } from "../../../vcs/git/globs.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import { tryParseVersion } from "../../../version/pep440.ts";
import { readAsSetuptools, throughSetuptools } from "../../shared/backends/setuptools-plugin.ts";
import { expectedPrefix } from "../../shared/history/tag-prefix.ts";
import { describeState, type Reading, type RepositoryState, type Source, type SourceContext } from "../../source.ts";
import { fromFolderName, fromKeywords, fromShortFile, unknownVersion } from "./recorded.ts";
import { readSettings, type Settings } from "./settings.ts";
import { render, type Style, styleOf } from "./styles.ts";

export const versioneer: Source = {
  steps: ["describe", "tag-to-version", "format"],

  async read(context) {
    const settings = await readSettings(context);
    if (!settings) return readAsSetuptools(context);
    const reading = await readVersion(context, settings);
    context.explain(`versioneer 0.${settings.release} takes ${reading.version} from ${reading.from}.`);
    return throughSetuptools(context, { ...reading, buildFailure: settings.buildFailure });
  },

  async tagRules(context) {
    const settings = await readSettings(context);
    if (!settings) return undefined;
    const match = [tagGlob(settings)];
    const isConsidered = tagMatcher({ match });
    const versionOf = (tag: string): string | undefined => {
      const version = tag.slice(settings.tagPrefix.length);
      return isConsidered(tag) && tryParseVersion(version) ? version : undefined;
    };
    return {
      prefix: expectedPrefix(versionOf, { globs: match }),
      versionOf,
      ambiguityRemedy:
        "versioneer has no setting for this. Of several tags on one commit git takes the newest annotated one, so annotate the release's and keep floating tags lightweight.",
    };
  },
};

function tagGlob({ tagPrefix, release }: Settings): string {
  return release >= 23 ? `${tagPrefix}[0-9]*` : `${tagPrefix}*`;
}

async function readVersion(context: SourceContext, settings: Settings): Promise<Reading> {
  const { project, repositories, allowFallback } = context;
  const { table, vendored, release } = settings;
  const source = project.resolve(table.requiredString("versionfile_source"));
  const file = project.files.tryRead(source, table.origin("versionfile_source"));
  const recorded = file && (fromKeywords(file, settings) ?? fromShortFile(file));
  const git = recorded ? undefined : repositories.git(project.folder);
  if (vendored) (await import("./vendored.ts")).checkUnedited(vendored, release, git && styleOf(settings));
  if (recorded) return recorded;
  if (git && (await isBorn(git, settings))) return fromHistory(context, settings, git);
  const cause = "There is no Git commit, and no record of one";
  const remedy = "Check the project out with Git.";
  if (!allowFallback) throw new NoVcsError(`${cause}.`, remedy, table.origin());
  return fromFolderName(project.folder, settings) ?? unknownVersion(cause, remedy, table.origin());
}

async function isBorn(git: GitRepository, settings: Settings): Promise<boolean> {
  // Asked together, so that the answer is ready for the next step.
  const [head] = await Promise.all([git.head(), describe(git, settings)]);
  return head !== undefined;
}

function describe(git: GitRepository, settings: Settings): ReturnType<GitRepository["describe"]> {
  return git.describe({ match: [tagGlob(settings)], ...(settings.release >= 30 && { abbrev: 7 }) });
}

interface History extends RepositoryState {
  readonly shortCommit: string;
}

async function readHistory(git: GitRepository, settings: Settings): Promise<History> {
  const [described, commit = "", branch, changed] = await Promise.all([
    describe(git, settings),
    git.commit(),
    git.branch(),
    git.changedFiles(),
  ]);
  const found = described ?? { tag: undefined, distance: await git.countSince(), shortCommit: commit.slice(0, 7) };
  return { ...found, commit, branch, dirty: changed.length > 0 };
}

async function fromHistory(context: SourceContext, settings: Settings, git: GitRepository): Promise<Reading> {
  const { table, tagPrefix, release } = settings;
  const history = await context.step("describe", { folder: context.project.folder }, () => readHistory(git, settings));
  // A plugin's answer has no abbreviation of its own.
  const { shortCommit, ...state } = { shortCommit: history.commit?.slice(0, 7) ?? "", ...history };
  const { tag } = state;
  const base = tag && (await context.step("tag-to-version", { tag }, () => tag.slice(tagPrefix.length)));
  const baseVersion = base || "0";
  const version = await context.step("format", { state, baseVersion, nextVersion: undefined }, async () => {
    const style = styleOf(settings);
    const isOnMaster = await countsAsMaster(git, state, style);
    return render(style, { ...state, base: base || undefined, shortCommit, isOnMaster }, release);
  });
  const fallback = base ? undefined : noTag(settings);
  return { version, from: describeState(state), origin: table.origin(), state, baseVersion, fallback };
}

/** A detached commit counts if the local branch master holds it. */
async function countsAsMaster(git: GitRepository, { branch }: RepositoryState, style: Style): Promise<boolean> {
  if (branch !== undefined || !style.endsWith("-branch")) return branch === "master";
  const holders = await git.query(["for-each-ref", "--contains=HEAD", "--format=%(refname)", "refs/heads/master"]);
  return holders.trim() === "refs/heads/master";
}

function noTag(settings: Settings): Problem {
  return {
    message: `No tag in the commit's history matches ${tagGlob(settings)}, so versioneer counts from 0.`,
    remedy: "Tag a release, fetch the tags, or correct `tag_prefix`.",
    ...settings.table.origin("tag_prefix"),
  };
}
