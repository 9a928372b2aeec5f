import type { Origin, Problem } from "../../../errors.ts";
import type { RepositoryState } from "../../source.ts";
import type { Release } from "./release.ts";

/** What the tool learns from a repository, or from an archive's record of one. */
export interface History extends RepositoryState {
  /** The commit with the VCS's letter before it. Undefined where the tool leaves it out. */
  readonly node: string | undefined;
  /** The commit's day, in the UTC fields. */
  readonly nodeDate?: Date | undefined;
  /** Set where the tool takes that day from the times of the changed files instead. */
  readonly isDatedByFiles?: boolean;
  /** The version to count from, where the tool does not take it from `tag`. */
  readonly base?: string | undefined;
  /** The file that recorded it. */
  readonly origin?: Origin | undefined;
  readonly buildFailure?: Problem | undefined;
}

/** All that the schemes see. */
export interface Position {
  /** The tag's version, as the tool spells it. */
  readonly base: string;
  readonly distance: number;
  readonly dirty: boolean;
  readonly node: string | undefined;
  readonly branch: string | undefined;
  readonly nodeDate: Date | undefined;
  readonly isDatedByFiles?: boolean | undefined;
  /** The build's clock, in the UTC fields. */
  readonly time: Date;
  /** Whether `base` is the finished version, which no scheme touches. */
  readonly preformatted: boolean;
}

export function isExact({ distance, dirty }: Position): boolean {
  return distance === 0 && !dirty;
}

/** Since release 9 a node has ten characters, not counting Mercurial's `h` but counting Git's `g`. */
export function shortNode({ node }: Position, release: Release): string | undefined {
  return release < 9 ? node : node?.slice(0, node.startsWith("h") ? 11 : 10);
}
