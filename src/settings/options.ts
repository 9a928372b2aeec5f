import type { Environment } from "../environment.ts";
import type { Plugin } from "../plugins/plugin.ts";

export type RunBackend = "never" | "fallback" | "verify";

/** The action's inputs, in camel case, and what only a program can give. */
export interface Options {
  /** The project's folder, or its pyproject.toml. */
  readonly path?: string;
  /** Globs of project folders, or `workspace` for a uv workspace's members. */
  readonly projects?: readonly string[];
  /** `auto`, `tags`, `file`, or the name of a plugin's source. */
  readonly source?: string;
  readonly pattern?: string;
  readonly patternPrefix?: string;
  readonly format?: string;
  readonly style?: "pep440" | "semver" | "pvp";
  readonly bump?: boolean | number;
  /** Other keys of `[tool.uv-dynamic-versioning]`, or the parameters of a plugin's source. */
  readonly options?: Readonly<Record<string, unknown>>;
  readonly versionFile?: string;
  readonly versionPattern?: string;
  /** Off by default, unlike in the action. */
  readonly fetchHistory?: boolean | "full";
  /** Each `path` or `path:regex`. */
  readonly matchFiles?: readonly string[];
  readonly dist?: string;
  readonly indexUrl?: string;
  readonly requirePublishable?: boolean;
  readonly ignore?: readonly string[];
  /** The ids of warnings that count as blockers. */
  readonly block?: readonly string[];
  /** Globs. The commit must be on one of these branches of origin. */
  readonly releaseBranches?: readonly string[];
  readonly increment?: string;
  readonly changelog?: string;
  /** `local` commits only in the checkout. */
  readonly createCommit?: boolean | "local";
  readonly createPullRequest?: boolean;
  /** `local` tags only the checkout. */
  readonly createTag?: boolean | "local";
  readonly createRelease?: boolean | "draft";
  readonly tagFormat?: string;
  readonly tagMessage?: string;
  readonly write?: boolean;
  readonly exportEnv?: boolean;
  readonly dryRun?: boolean;
  readonly runBackend?: RunBackend;
  readonly plugins?: readonly Plugin[];
  /** For fetching, and for changes on the server. Without it a tag or a commit is only made locally. */
  readonly token?: string;

  /** Stands in for the whole of pyproject.toml. */
  readonly config?: Readonly<Record<string, unknown>>;
  /** As `[tool.pyver.steps]`: for each step to replace, a plugin's `method` and its parameters. */
  readonly steps?: Readonly<Record<string, { readonly method: string; readonly [parameter: string]: unknown }>>;
  /** Whether a default version or PKG-INFO may stand in for history. On by default. */
  readonly fallback?: boolean;
  /** The process's own by default. */
  readonly env?: Environment;
  /** What relative paths start from; the process's folder by default. */
  readonly cwd?: string;
  readonly now?: Date;
  /** Told of each secret before it is used, so that it can be hidden from logs. */
  readonly onSecret?: (secret: string) => void;
}

export interface OnbuildOptions extends Options {
  /** The staged copy. Nothing outside it is written. */
  readonly buildFolder: string;
  /** `source` when the copy is laid out like the project, as for an sdist; `build`, the default, for a wheel. */
  readonly layout?: "source" | "build";
}
