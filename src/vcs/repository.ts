export type VcsKind = "git" | "mercurial" | "subversion" | "bazaar" | "darcs" | "fossil" | "pijul";

/** A moment with the UTC offset that it was recorded in. */
export interface Timestamp {
  readonly date: Date;
  readonly offsetMinutes: number;
}

/** Reads ISO 8601 with an offset or `Z`. */
export function parseTimestamp(text: string): Timestamp {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)$/.exec(text) ?? [];
  return { date: new Date(text), offsetMinutes: (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
}

export interface Head {
  readonly commit: string;
  /** As the VCS abbreviates it. */
  readonly shortCommit: string;
  /** Undefined when detached. */
  readonly branch: string | undefined;
  readonly committedAt: Timestamp;
  readonly authoredAt: Timestamp;
}

export interface Tag {
  readonly name: string;
  readonly commit: string;
}

/** What every VCS can tell. Answers are remembered, so asking twice costs nothing. */
export interface Repository {
  readonly kind: VcsKind;
  readonly root: string;
  /** Undefined before the first commit. */
  head(): Promise<Head | undefined>;
  /** The id of `head()` alone, which can cost a process less. */
  commit(): Promise<string | undefined>;
  /** Tracked files that differ from the last commit, relative to the root. */
  changedFiles(): Promise<readonly string[]>;
  /** Every tag, reachable or not. */
  tags(): Promise<readonly Tag[]>;
}

/** Where both lists have a name, the later one is right. */
export function mergeTags(earlier: readonly Tag[], later: readonly Tag[]): Tag[] {
  return [...new Map([...earlier, ...later].map((tag) => [tag.name, tag])).values()];
}
