import { dateIn, plainDateIn } from "./dates.ts";

/** A release's title without its links' addresses, split around the version. */
export interface ReleaseTitle {
  readonly before: string;
  readonly version: string;
  readonly after: string;
}

const MAX_TITLE_LENGTH = 500;
const UNRELEASED = /\b(?:unreleased|not yet released|(?:in|under) development|upcoming|tb[ad])\b/i;
/** After a version, these say that it is not out yet whatever else stands there. */
const NOT_OUT =
  /^[\W_]*(?:unreleased|not (?:yet )?released|(?:in progress|wip|draft|planned|pending|next|dev)[\W_]*$)|[-/.](?:xx|\?\?|dd)(?![a-z])/i;
const VERSION = /(?<![\d.])(?:\d+!)?\d+\.\d+(?:[.+_-]?[a-z\d])*/gi;
/** Unlike 2024.01.05, this is nobody's version. */
const DAY_FIRST = /^\d\d\.\d\d\.\d{4}$/;

/** Besides the project's name, only these may come before the version, so "Drop Python 3.8" is no release. */
const LEADING_WORDS = "v ver version release released changes changelog notes new what whats s in for".split(" ");

/** Tells what a heading stands for in the changelog of the project with this name. */
export function readTitle(title: string, name: string): ReleaseTitle | "unreleased" | undefined {
  if (title.length > MAX_TITLE_LENGTH) return undefined;
  const known = new Set([...LEADING_WORDS, ...wordsOf(name)]);
  const mayLead = (text: string): boolean => wordsOf(text).every((word) => known.has(word));
  const text = withoutLinks(title);
  const release = releaseIn(text, mayLead);
  if (release && NOT_OUT.test(release.after)) return "unreleased";
  const marker = UNRELEASED.exec(text);
  if (!marker) return release;
  // A release's codename may hold any word.
  if (release) return isDated(release) ? release : "unreleased";
  const lead = text.slice(0, marker.index);
  return mayLead(lead) || /(?:[([:]|[-–—] ?|: )$/.test(lead) ? "unreleased" : undefined;
}

/** Whether a title says "Unreleased" and nothing more. */
export function isBareUnreleased(title: string): boolean {
  return wordsOf(withoutLinks(title).replace(UNRELEASED, "")).length === 0;
}

export function versionIn(title: string): string | undefined {
  return withoutLinks(title).match(VERSION)?.[0];
}

export function isDated({ before, after }: ReleaseTitle): boolean {
  return dateIn(`${before} ${after}`) !== undefined;
}

/** The words around a release's version, with today's date and without any other text of that release's own. */
export function surroundingsLike({ before, after }: ReleaseTitle, name: string, now: Date): [string, string] {
  const today = (part: string): string => {
    const date = dateIn(part);
    return date ? part.slice(0, date.start) + date.format(now) + part.slice(date.end) : part;
  };
  const hasOwnNumber = (blanked(before, dateIn).match(/\d+/g) ?? []).some((digits) => !name.includes(digits));
  const hasOwnText = /[\p{L}\d]/u.test(blanked(after, dateIn).replace(/\b(?:released|on)\b/gi, ""));
  const date = dateIn(after);
  const closing = `${/^[\]*`_]*/.exec(after)?.[0]}${date ? ` (${date.format(now)})` : ""}`;
  return [hasOwnNumber ? `${/[[*`_]*v?$/i.exec(before)?.[0]}` : today(before), hasOwnText ? closing : today(after)];
}

function releaseIn(text: string, mayLead: (text: string) => boolean): ReleaseTitle | undefined {
  const undated = blanked(text, plainDateIn);
  const numbers = [...undated.matchAll(VERSION)].filter(
    ({ 0: number, index }) => !DAY_FIRST.test(number) && mayLead(undated.slice(0, index)),
  );
  // A date with dots is the version only where nothing else can be.
  const found = numbers.find(([number]) => !dateIn(number)) ?? numbers[0];
  if (!found) return undefined;
  return { before: text.slice(0, found.index), version: found[0], after: text.slice(found.index + found[0].length) };
}

/** The text with blanks in place of its date. */
function blanked(text: string, find: typeof dateIn): string {
  const date = find(text);
  return date ? text.slice(0, date.start).padEnd(date.end) + text.slice(date.end) : text;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]+/g) ?? [];
}

/** `[text](address)` and `` `text <address>`_ `` as their text, and no HTML. */
function withoutLinks(title: string): string {
  return title
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1")
    .replace(/`([^`<]*) <[^<>]*>`_+/g, "$1")
    .replace(/<[^<>]*>/g, "");
}
