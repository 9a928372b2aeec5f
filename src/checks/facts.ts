import type { Assumption, Problem, PyverError } from "../errors.ts";
import type { Project } from "../project/project.ts";
import type { ReleaseTag, TagFormat } from "../release/tag-format.ts";
import type { InactiveTool } from "../sources/detect.ts";
import type { Reading, TagRules } from "../sources/source.ts";
import type { Tag } from "../vcs/repository.ts";
import type { Version } from "../version/pep440.ts";
import type { CopyFacts } from "./other-file-facts.ts";
import type { UploadFacts } from "./upload-facts.ts";

/** What one source said when it was asked: a reading or an error. */
export interface Answer {
  readonly tool: string;
  /** Present when it reads tags. */
  readonly rules: TagRules | undefined;
  readonly reading?: Reading | undefined;
  readonly error?: PyverError | undefined;
  readonly assumptions?: readonly Assumption[] | undefined;
  readonly explanation?: readonly string[];
}

export interface RepositoryFacts {
  readonly head: string;
  /** From before this run wrote anything. */
  readonly changedFiles: readonly string[];
  readonly untrackedFiles: readonly string[];
  /** The checkout's, and origin's where it was asked. */
  readonly tags: readonly Tag[];
  /** Those that fit the tag format. */
  readonly releases: readonly ReleaseTag[];
  /** The names of the tags that the checkout has and origin lacks. */
  readonly localOnlyTags: ReadonlySet<string>;
}

/** Where HEAD stands among the run's event and origin's branches. */
export interface Placement {
  /** The tag that started the run, unless another repository was checked out. */
  readonly triggerTag: string | undefined;
  /** Whether the code is that of a pull request or a merge queue, and has not been merged. */
  readonly isUnmerged: boolean;
  /** The branch that the run is for. */
  readonly branch: string | undefined;
  /** Undefined without `release-branches`. */
  readonly releaseBranches: { readonly globs: readonly string[]; readonly holdHead: boolean } | undefined;
}

/** All that the checks look at. It describes the project as this run's tags, files and variables leave it. */
export interface Facts extends CopyFacts, UploadFacts {
  readonly project: Project;
  readonly name: string | undefined;
  readonly version: string;
  /** Undefined only for a version that `format` or `style` made into something else. */
  readonly parsed: Version | undefined;
  /** Whether the version is an increment that this run tags or writes. */
  readonly isIncrement: boolean;
  readonly source: Answer & { readonly reading: Reading };
  /** What the project's own tool gives a build in the next step. */
  readonly build: Answer;
  /** Whether inputs or `[tool.pyver]` chose another source than the project's own. */
  readonly isOverridden: boolean;
  /** Set when the source would build something else from the tag that this run means to create. */
  readonly tagWouldBuild: string | undefined;
  /** Set when the source would fail on the commit after that tag: its error. */
  readonly tagWouldBreak: string | undefined;
  /** Whether an increment was to be written, but no file and no variable would carry it. */
  readonly hasNowhereToWrite: boolean;
  readonly inactiveTools: readonly InactiveTool[];

  readonly repository: RepositoryFacts | undefined;
  /** Why history that the answer needs is missing. */
  readonly missingHistory: string | undefined;
  /** Why origin could not be asked for its tags. */
  readonly originFailure: PyverError | undefined;
  /** Whether a runner's workspace holds the project without its repository. */
  readonly lacksGitFolder: boolean;
  readonly tagFormat: TagFormat;
  /** `commit` is undefined while the tag does not exist. */
  readonly releaseTag: { readonly name: string; readonly commit: string | undefined } | undefined;
  readonly createTag: boolean;
  /** Whether `untagged` is waived, so that a version between releases can be published. */
  readonly mayGoUntagged: boolean;
  /** Why `create-tag` will not act, whatever the other findings are. */
  readonly tagRefusal: string | undefined;
  /** Set when an increment leaves this version as it is: what will lead to a release instead. */
  readonly waitsFor: "changes" | "commits" | "merge" | undefined;
  /** Whether this run means to create the release tag. */
  readonly plansTag: boolean;
  /** The `increment` setting, when a first attempt passed over it because the commit has a public release tag. */
  readonly skippedIncrement: string | undefined;
  /** The tag that an increment went on from. */
  readonly incrementBase: string | undefined;
  readonly placement: Placement;
  /** Whether the branch moved on before the release commit was made. */
  readonly isSuperseded: boolean;
  /** Whether the release pull request was left alone, because it has someone's own commits. */
  readonly isPullRequestEdited: boolean;
  /** Set when another tool keeps the changelog. */
  readonly changelogProblem: Problem | undefined;

  /** With `run-backend: verify`: the backend's answer, and ours for the same checkout. */
  readonly backend: { readonly version: string; readonly expected: string } | undefined;
  /** Whether `export-env` found no variable for a tool that reads tags. */
  readonly cannotExport: boolean;
  /** Whether a dry run left out the tag, files or variables that the other facts assume. */
  readonly isPretended: boolean;
}
