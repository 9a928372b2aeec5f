import type { SectionStyle } from "../../project/changelog/add-release.ts";
import type { Markup } from "../../project/changelog/document.ts";
import { formatHeading } from "../../project/manifests/headings.ts";
import { type Change, isPlainMerge } from "../conventional-commits.ts";
import { asText, link } from "./markup.ts";

export interface History {
  /** The newest first. */
  readonly changes: readonly Change[];
  /** By commit, for those that a merge commit brought in. */
  readonly pullRequests: ReadonlyMap<string, string>;
  readonly repositoryUrl: string | undefined;
  /** What to say when there is no change to list. */
  readonly reason?: string | undefined;
}

export interface NotesStyle extends SectionStyle {
  readonly markup: Markup;
}

const BREAKING = "Breaking changes";
const OTHER = "Other changes";
const GROUP_OF_TYPE: ReadonlyMap<string | undefined, string> = new Map([
  ["feat", "Features"],
  ["fix", "Fixes"],
  ["perf", "Performance"],
  ["revert", "Reverts"],
  ["docs", "Documentation"],
]);
const GROUPS = [BREAKING, ...GROUP_OF_TYPE.values(), OTHER];

/** These mean nothing to a package's users, so they are listed only where nothing else is. */
const HOUSEKEEPING: ReadonlySet<string | undefined> = new Set(["chore", "ci", "style", "test"]);
/** Types that a description does without. Any other word before a colon, as in `parser: ...`, is part of it. */
const KNOWN_TYPES = new Set([...GROUP_OF_TYPE.keys(), ...HOUSEKEEPING, "build", "refactor"]);

/** A first release may have years of commits. */
const MAX_GROUP_LENGTH = 200;
const PULL_REQUEST = / \(#(\d+)\)$/;

/** The changes in groups, the oldest first in each. */
export function formatChanges(history: History, style: NotesStyle): string {
  const listed = worthListing(history.changes).reverse();
  const groups = GROUPS.map((title) => ({ title, changes: listed.filter((change) => groupOf(change) === title) }));
  const sections = groups.flatMap(({ title, changes }) => {
    if (changes.length === 0) return [];
    const earlier = changes.length - MAX_GROUP_LENGTH;
    const items = changes.slice(-MAX_GROUP_LENGTH).map((change) => formatChange(change, history, style.markup));
    if (earlier > 0) items.push(`And ${earlier} more.`);
    const heading = title === OTHER && changes.length === listed.length ? "Changes" : title;
    return [formatHeading(style.subheading, heading), items.map((item) => `${style.bullet} ${item}`).join("\n")];
  });
  if (sections.length > 0) return sections.join("\n\n");
  return history.reason
    ? `${style.bullet} ${asText(style.markup, history.reason, undefined)}`
    : "No changes are recorded.";
}

function groupOf({ type, breaking }: Change): string {
  return breaking.length > 0 ? BREAKING : (GROUP_OF_TYPE.get(type) ?? OTHER);
}

function worthListing(changes: readonly Change[]): Change[] {
  // A squash commit's title often repeats one of its lines.
  const distinct = new Map<string, Change>();
  for (const change of changes) {
    if (isPlainMerge(change) || change.subject === "" || (change.isSquashed && groupOf(change) === OTHER)) continue;
    const key = `${change.commit.id} ${change.description.replace(PULL_REQUEST, "").toLowerCase()}`;
    const twin = distinct.get(key);
    if (!twin || GROUPS.indexOf(groupOf(change)) < GROUPS.indexOf(groupOf(twin))) distinct.set(key, change);
  }
  const notable = [...distinct.values()].filter(({ type, breaking }) => breaking.length > 0 || !HOUSEKEEPING.has(type));
  return notable.length > 0 ? notable : [...distinct.values()];
}

function formatChange(change: Change, { pullRequests, repositoryUrl }: History, markup: Markup): string {
  const { commit, type, scope, subject, description, breaking } = change;
  const words = KNOWN_TYPES.has(type) ? `${scope ? `${scope}: ` : ""}${description}` : subject;
  const title = commit.message
    .trimStart()
    .split(/[\r\n]/, 1)
    .join()
    .trimEnd();
  const number = PULL_REQUEST.exec(title)?.[1] ?? pullRequests.get(commit.id);
  const page = (path: string): string | undefined => repositoryUrl && `${repositoryUrl}/${path}`;
  const links = [
    ...(number === undefined ? [] : [link(markup, `#${number}`, page(`pull/${number}`))]),
    link(markup, commit.id.slice(0, 7), page(`commit/${commit.id}`)),
  ];
  const text = (part: string): string => asText(markup, part, repositoryUrl);
  const details = breaking.filter(Boolean).map(text).join(" ");
  return `${text(words.replace(PULL_REQUEST, ""))} (${links.join(", ")})${details && `: ${details}`}`;
}
