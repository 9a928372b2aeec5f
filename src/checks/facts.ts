import type { Assumption, PyverError } from "../errors.ts";
import type { WorkflowRun } from "../forge/context.ts";
import type { Project } from "../project/project.ts";
import type { ReleaseTag, TagFormat } from "../release/tag-format.ts";
import type { InactiveTool } from "../sources/detect.ts";
import type { Reading, TagRules } from "../sources/source.ts";
import type { Tag } from "../vcs/repository.ts";
import type { Version } from "../version/pep440.ts";
import type { CopyFacts } from "./copy-facts.ts";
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
  /** The checkout's, and the remote's where those were needed. */
  readonly tags: readonly Tag[];
  /** Those that fit the tag format. */
  readonly releases: readonly ReleaseTag[];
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
  readonly inactiveTools: readonly InactiveTool[];

  readonly repository: RepositoryFacts | undefined;
  /** Why history that the answer needs is missing. */
  readonly missingHistory: string | undefined;
  readonly tagFormat: TagFormat;
  /** `commit` is undefined while the tag does not exist. */
  readonly releaseTag: { readonly name: string; readonly commit: string | undefined } | undefined;
  readonly createTag: boolean;
  /** Whether `untagged` is waived, so that a version between releases can be published. */
  readonly mayGoUntagged: boolean;
  /** Why `create-tag` will not act, whatever the other findings are. */
  readonly tagRefusal: string | undefined;
  readonly trigger: Pick<WorkflowRun, "ref" | "event" | "commit" | "tag">;

  /** With `run-backend: verify`: the backend's answer, and ours for the same checkout. */
  readonly backend: { readonly version: string; readonly expected: string } | undefined;
  /** Whether `export-env` found no variable for a tool that reads tags. */
  readonly cannotExport: boolean;
  /** Whether a dry run left out the tag, files or variables that the other facts assume. */
  readonly isPretended: boolean;
}
