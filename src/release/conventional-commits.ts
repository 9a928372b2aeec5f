import { CommitParser } from "conventional-commits-parser";
import type { Commit } from "../vcs/git/log.ts";
import { withoutQuotedText } from "./increments/quoted-text.ts";

/** What a commit says of itself, or of one of the commits that were squashed into it. */
export interface Change {
  readonly commit: Commit;
  /** From a `* feat: ...` line of the body. */
  readonly isSquashed: boolean;
  readonly subject: string;
  /** In lower case. Git's own `Revert "..."` has the type `revert`. */
  readonly type: string | undefined;
  readonly scope: string | undefined;
  /** The subject without its type and scope. */
  readonly description: string;
  /** The text of each `BREAKING CHANGE` footer, and an empty one for a `!`. */
  readonly breaking: readonly string[];
  readonly releaseAs: string | undefined;
  /** Without quoted text. */
  readonly body: string;
}

const HEADER = /^([a-z][\w-]*)(?:\(([^()]*)\))?(!)?: +(\S.*)$/i;
const GIT_REVERT = /^(?:Revert|Reapply) "/;
/** The one part of a message that the specification makes case-sensitive. */
const BREAKING = /^BREAKING[ -]CHANGE$/;
const OWN_SUBJECT = /^chore\(release\): |^Merge .*\bpyver\/release\//;

// The parser's time grows with the square of a line's length, and its stack with the number of footers.
const MAX_LINE_LENGTH = 1000;
const MAX_BODY_LINES = 2000;

const parser = new CommitParser({
  headerPattern: HEADER,
  headerCorrespondence: ["type", "scope", "mark", "description"],
  // Every footer is a note, so that each ends where the next begins.
  notesPattern: () => /^(BREAKING CHANGE|[A-Za-z][\w-]*)(?::\s+|:$| (?=#))(.*)/,
  fieldPattern: undefined,
  issuePrefixes: undefined,
  referenceActions: undefined,
  revertPattern: undefined,
});

/** A workspace's projects share their commits. */
const parsed = new WeakMap<Commit, readonly Change[]>();

/** The commits that were squashed into this one, newest first, and then the commit itself. */
export function changesOf(commit: Commit): readonly Change[] {
  const changes =
    parsed.get(commit) ??
    splitMessage(commit.message)
      .map((lines, at) => parse(commit, lines, at > 0))
      .reverse();
  parsed.set(commit, changes);
  return changes;
}

/** Whether this is one of pyver's release commits, or the merge of one. Those never have a `Release-As:` footer. */
export function isOwnRelease({ subject, releaseAs }: Change): boolean {
  return OWN_SUBJECT.test(subject) && releaseAs === undefined;
}

/** Whether this only joins branches, whose commits speak for themselves. */
export function isPlainMerge({ commit, type, breaking }: Change): boolean {
  return commit.parents.length > 1 && type === undefined && breaking.length === 0;
}

function splitMessage(message: string): string[][] {
  const lines = message.trimStart().split(/\r\n?|\n/);
  const [subject = "", ...body] = lines.map((line) => line.slice(0, MAX_LINE_LENGTH).trimEnd());
  const parts = [[subject]];
  if (OWN_SUBJECT.test(subject)) {
    // A merged release pull request repeats the release's notes. Only a person's own commit can have a footer.
    const isMerged = /^Merge |\(#\d+\)$/.test(subject);
    return isMerged ? parts : [[subject, ...withoutQuotedText(body).filter((line) => /^release-as:/i.test(line))]];
  }
  for (const line of withoutQuotedText(body)) {
    const item = line.startsWith("* ") ? line.slice(2) : "";
    if (HEADER.test(item) || GIT_REVERT.test(item)) parts.push([item]);
    else parts.at(-1)?.push(/^\* BREAKING[ -]CHANGE: /.test(line) ? item : line);
  }
  return parts;
}

function parse(commit: Commit, [subject = "", ...lines]: readonly string[], isSquashed: boolean): Change {
  const body = lines.slice(-MAX_BODY_LINES).join("\n");
  // The parser refuses an empty message.
  const { type, scope, mark, description, notes } = parser.parse(`${subject || "-"}\n${body}`);
  const texts = (title: RegExp): string[] =>
    notes.filter((note) => title.test(note.title)).map(({ text }) => text.split("\n\n", 1).join().trim());
  return {
    commit,
    isSquashed,
    subject,
    type: GIT_REVERT.test(subject) ? "revert" : type?.toLowerCase(),
    scope: scope ?? undefined,
    description: description ?? subject,
    breaking: [...(mark ? [""] : []), ...texts(BREAKING)],
    releaseAs: texts(/^release-as$/i)
      .at(-1)
      ?.split("\n", 1)
      .join(),
    body,
  };
}
