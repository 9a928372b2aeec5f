import { ConfigurationError, NoTagError, NoVcsError, quote } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import { parseDescribeLine } from "../../../vcs/git/describe-line.ts";
import type { DescribeOptions, GitRepository } from "../../../vcs/git/repository.ts";
import { shortBranch } from "../../shared/history/short-branch.ts";
import type { SourceContext } from "../../source.ts";
import { isAtLeast } from "./config.ts";
import { type Description, fixedBuildDate } from "./description.ts";

const GIT_FIELDS = { vcs: "g", vcs_name: "git" };
const NO_REV = "0".repeat(7);
const PLACEHOLDER = "$Format:%(describe:tags)$";

export function gitOptions(params: Table): DescribeOptions {
  return { match: params.strings("match") ?? [], exclude: params.strings("exclude") ?? [] };
}

/** The options inside `describe-subst`, which mean in a checkout what they will mean to `git archive`. */
export function archiveOptions(params: Table): DescribeOptions {
  const invalid = (cause: string): ConfigurationError =>
    new ConfigurationError(cause, `Write it like ${quote(PLACEHOLDER)}.`, params.origin("describe-subst"));
  const found = /^\$Format:%\(describe(?::(.*))?\)\$$/.exec(params.requiredString("describe-subst"));
  if (!found) throw invalid("This is not a %(describe) placeholder.");
  const options = { match: [] as string[], exclude: [] as string[], annotatedOnly: true };
  for (const option of found[1] ? found[1].replace(/,$/, "").split(",") : []) {
    const [, name, value] = /^([^=]*)(?:=(.*))?$/.exec(option) ?? [];
    if (name === "tags") options.annotatedOnly = !/^(yes|on|true|1)$/i.test(value ?? "true");
    else if ((name === "match" || name === "exclude") && value) options[name].push(value);
    else throw invalid(`versioningit takes tags, match=… and exclude=… here, but not ${quote(option)}.`);
  }
  return options;
}

export async function describeGit(context: SourceContext, params: Table): Promise<Description> {
  const options = gitOptions(params);
  const git = repositoryOf(context);
  const [, description, head] = await Promise.all([
    requireTracked(git, context.project),
    describeCheckout(git, options),
    git.head(),
  ]);
  // Release 1 dates no commit later than the build.
  const latest = isAtLeast(context.project, "2") ? undefined : (fixedBuildDate(context) ?? context.now);
  const capped = (date = new Date(0)): Date => (latest && latest < date ? latest : date);
  const commitFields = {
    revision: head?.commit ?? "0".repeat(40),
    author_date: capped(head?.authoredAt.date),
    committer_date: capped(head?.committedAt.date),
  };
  return { ...description, fields: { ...description.fields, ...commitFields } };
}

export async function describeGitArchive(context: SourceContext, params: Table): Promise<Description> {
  const { project } = context;
  const substituted = params.requiredString("describe-subst");
  try {
    await requireTracked(repositoryOf(context), project);
  } catch (error) {
    if (!(error instanceof NoVcsError) || project.files.isFile(project.resolve("PKG-INFO"))) throw error;
    context.explain(`There is no repository, so describe-subst gives the state: ${quote(substituted)}.`);
    return describeExport(substituted, params);
  }
  return describeCheckout(repositoryOf(context), archiveOptions(params));
}

function describeExport(substituted: string, params: Table): Description {
  const noTag = (message: string, remedy: string): NoTagError =>
    new NoTagError(message, remedy, params.origin("describe-subst"));
  if (substituted === "") {
    throw noTag("No tag described the commit that this archive was made from.", "Tag it and export it again.");
  }
  if (substituted.startsWith("$Format")) {
    throw noTag(
      "There is no repository, and `git archive` has not filled in this placeholder.",
      "Give the file the attribute `export-subst` in .gitattributes.",
    );
  }
  if (substituted.startsWith("%(describe")) {
    throw noTag(
      "The git that made this archive did not understand the placeholder.",
      "Check its options, and export with git 2.35 or newer.",
    );
  }
  const { tag, distance, shortCommit } = parseDescribeLine(substituted);
  return { tag, distance, commit: shortCommit, dirty: false, fields: { ...GIT_FIELDS, rev: shortCommit ?? NO_REV } };
}

function repositoryOf({ project, repositories }: SourceContext): GitRepository {
  const git = repositories.git(project.folder);
  if (git) return git;
  throw new NoVcsError(
    "The project is not in a Git repository.",
    "Check it out with git, so that it has a .git folder.",
  );
}

async function requireTracked(git: GitRepository, project: Project): Promise<void> {
  if (project.folder === git.root && project.document) {
    // The usual case needs no process of its own.
    const [changed, untracked] = await Promise.all([git.changedFiles(), git.untrackedFiles()]);
    if (![...changed, ...untracked].includes("pyproject.toml") && (await git.commit()) !== undefined) return;
  }
  if (await git.tracksAny([project.folder])) return;
  throw new NoVcsError("Git tracks no file in the project's folder.", "Commit the project.");
}

async function describeCheckout(git: GitRepository, options: DescribeOptions): Promise<Description> {
  const [described, head, changed, branch] = await Promise.all([
    git.describe(options),
    git.head(),
    git.changedFiles(),
    shortBranch(git),
  ]);
  if (!head) {
    return {
      tag: undefined,
      distance: 0,
      commit: undefined,
      dirty: true,
      branch,
      fields: { ...GIT_FIELDS, rev: NO_REV },
    };
  }
  return {
    tag: described?.tag,
    // default-tag stands on the first commit.
    distance: described?.distance ?? (await git.countSince()) - 1,
    commit: head.commit,
    dirty: changed.length > 0,
    branch,
    fields: { ...GIT_FIELDS, rev: described?.shortCommit ?? head.shortCommit },
  };
}
