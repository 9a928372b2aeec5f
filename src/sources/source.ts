import type { Environment } from "../environment.ts";
import type { Assumption, Origin, Problem } from "../errors.ts";
import type { Project } from "../project/project.ts";
import type { Table } from "../project/table.ts";
import type { Edit } from "../project/text.ts";
import type { Repositories } from "../vcs/repositories.ts";
import type { AskLater } from "./shared/history/late-answers.ts";
import type { Awaitable, RepositoryState } from "./shared/history/state.ts";
import type { RunStep, StepName } from "./shared/steps/index.ts";
import type { SetupCall } from "./tools/setuptools/setup-py.ts";

export type { Awaitable, RepositoryState };

/** Everything that a source may look at. It reads no global state. */
export interface SourceContext {
  readonly project: Project;
  readonly repositories: Repositories;
  /** Without the action's inputs and the runner's tokens. */
  readonly env: Environment;
  readonly now: Date;
  /**
   * What the workflow or `[tool.pyver]` set for this source: the keys of `[tool.uv-dynamic-versioning]`,
   * `version-file` and `version-pattern`, or a plugin's own.
   */
  readonly options: Table;
  /** False when defaults and PKG-INFO may not stand in for a repository. */
  readonly allowFallback: boolean;
  /** Runs one step of a tag-based source, or the plugin's method that replaces it. */
  readonly step: RunStep;
  /** The run of setup.py that `project` and `env` come after, where there was one. */
  readonly setupCall?: SetupCall | undefined;
  /** The files that the project's own code changes, or may change, before the backend reads the version. */
  readonly writtenByBuild?: readonly WrittenFile[];
  /** For the project's own code, when it asks git or a tag tool about the repository. */
  readonly askLater?: AskLater;
  /** Records one sentence for `--explain`. */
  explain(sentence: string): void;
  /** Records code that runs in the build and was not followed to the end. It makes the `confidence` "assumed". */
  assume(assumption: Assumption): void;
}

export interface WrittenFile {
  readonly path: string;
  /** Undefined when the file is removed, or its content is not known. */
  readonly bytes: Buffer | undefined;
  /** False when the code that changes it may not run. */
  readonly isCertain: boolean;
  /** The line that writes it. */
  readonly origin: Origin;
}

/** A source's answer. */
export interface Reading {
  /** As the tool spelled it. The flow validates and normalises it. */
  readonly version: string;
  /** The project's name, where pyproject.toml does not hold it. */
  readonly name?: string | undefined;
  /** A phrase that follows "from": `tag v1.2.3 and 4 later commits`, `__version__ in src/demo/__init__.py`. */
  readonly from?: string | undefined;
  /** The line that holds the version, or the settings that produced it. */
  readonly origin?: Origin | undefined;
  /** Set when the version came from history or from an archive's record of it; not for an override or PKG-INFO. */
  readonly state?: RepositoryState | undefined;
  /** Set when a default or placeholder stood in: why, and what to do about it. */
  readonly fallback?: Problem | undefined;
  /** Set when the version was readable here but will not be for the backend. */
  readonly buildFailure?: Problem | undefined;
  /** Set when the build will change the version as it runs, such as by rewriting a tracked file. */
  readonly changedByBuild?: Problem | undefined;
  /** Set when a wheel built from the sdist would get another version, or none. */
  readonly sdistDifference?: Problem | undefined;
  /** The version of the tag, the tool's guess at the next, and its template's fields, where it has them. */
  readonly baseVersion?: string | undefined;
  readonly nextVersion?: string | undefined;
  readonly templateFields?: Readonly<Record<string, unknown>> | undefined;
}

/** How a tag-based tool relates tags to versions. */
export interface TagRules {
  /** What the tool is configured to expect before `v1.2.3`, such as `pkg-`; empty when nothing. */
  readonly prefix: string;
  /** The version that the tool reads from a tag; undefined for one that it would skip or reject. */
  versionOf(tag: string): string | undefined;
  /** The remedy when it picks `v1` over `v1.2.3`, or rc1 over rc2, on one commit: the setting that cures it. */
  readonly ambiguityRemedy: string;
}

/** One way of declaring a version. Only `read` is required. No method changes anything on disk. */
export interface Source {
  read(context: SourceContext): Awaitable<Reading>;
  /** Present for a source that reads tags. Undefined from it means that this project's settings do not. */
  tagRules?(context: SourceContext): Awaitable<TagRules | undefined>;
  /** The steps that it runs through `context.step`, which plugins can therefore replace. */
  readonly steps?: readonly StepName[];
  /** The edits that set a new version where the project keeps it. */
  write?(context: SourceContext, version: string): Awaitable<Edit[]>;
  /** The absolute paths of the files that a build writes and leaves in the work tree. */
  generatedPaths?(context: SourceContext): Awaitable<string[]>;
  /** What the tool would generate from a reading. Its version may be newer than its state. */
  generate?(context: SourceContext, reading: Reading): Awaitable<Edit[]>;
  /** The variables that make the tool build this version, scoped to the project where it allows that. */
  pin?(context: SourceContext, version: string): Awaitable<Record<string, string>>;
}

/** The usual `Reading.from` of a tag-based source. */
export function describeState({ tag, distance, dirty }: RepositoryState): string {
  const commits = `${distance} ${tag === undefined ? "" : "later "}commit${distance === 1 ? "" : "s"}`;
  const tagged = distance === 0 ? `tag ${tag}` : `tag ${tag} and ${commits}`;
  return `${tag === undefined ? `${commits} with no matching tag` : tagged}${dirty ? ", with uncommitted changes" : ""}`;
}
