import type { Project } from "../../project/project.ts";
import type { Table } from "../../project/table.ts";
import type { GitRepository } from "../../vcs/git/repository.ts";
import type { SchemeInput } from "../scheme.ts";

/** A version that was released, and the commit after which the next one's changes begin. */
export interface Baseline {
  readonly version: string;
  readonly commit: string;
  /** Whether the commit is outside HEAD's history, which then has copies of its changes. */
  readonly isAside?: boolean;
}

/** What the built-in schemes are told. Unlike a plugin, they get versions with their zero padding. */
export interface SchemeContext extends SchemeInput {
  /** The whole `increment` setting. */
  readonly increment: string;
  readonly project: Project;
  /** `[tool.pyver.auto]`. */
  readonly autoRules: Table;
  /** Fails where there is no Git repository. */
  repository(): GitRepository;
  /** The project's last release in HEAD's history, and its last one that is not a pre-release. */
  baselines(): Promise<Record<"last" | "lastFinal", Baseline | undefined>>;
  /** Whether the release of a version holds a commit. */
  isReleasedAs(version: string, commit: string): Promise<boolean>;
}
