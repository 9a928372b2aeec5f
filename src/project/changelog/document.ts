import { LimitError } from "../../errors.ts";
import { type Heading, headingsOf } from "../manifests/headings.ts";
import { standsForVersion } from "../manifests/spelling.ts";
import type { Span, TextFile } from "../text.ts";
import { isBareUnreleased, isDated, type ReleaseTitle, readTitle, versionIn } from "./titles.ts";

export type Markup = "markdown" | "rst";

export interface Release extends ReleaseTitle {
  readonly heading: Heading;
}

interface Entry {
  readonly heading: Heading;
  readonly title: ReleaseTitle | "unreleased";
}

/** Only the top of a changelog matters, however long its history. */
const MAX_SEARCHED = 1024 * 1024;

/** A line that gives a link's address: `[label]: address` or `.. _label: address`. */
export const LINK_TARGET = /^(?:\[([^\]\r\n]{1,200})\]|\.\. _`?([^`:\r\n]{1,200})`?): +(\S+).*$/gm;
const COMMENT = /<!--(?:(?!<!--).)*?-->|^\.\. (?![\w:-]+::)[^\r\n]*/gms;
/** What templates and release tools leave under "Unreleased". */
const PLACEHOLDER =
  /^(?:nothing(?: changed| here| new)?|no(?: unreleased| notable)? changes|none|n a|tb[ad]|todo)?(?: yet)?$/;

/** A line of its own that is not underlined, which would make it a heading. */
const UNRELEASED_LINE = /^\s+([*_]*(?:unreleased|not yet released)[.*_]*)[ \t]*(?![^\r\n])(?!\r?\n[-=~^]{3})/i;

/** A changelog's headings, and what they stand for. */
export class Changelog {
  readonly file: TextFile;
  readonly projectName: string;
  readonly markup: Markup;
  readonly headings: readonly Heading[];
  /** The newest first. */
  readonly releases: readonly Release[];
  /** The heading "Unreleased" above the releases. Of several, the one that names the version to release. */
  readonly pending: Heading | undefined;
  readonly #forms: readonly string[];

  constructor(file: TextFile, projectName: string, version?: string) {
    const { text } = file;
    this.file = file;
    this.projectName = projectName;
    this.headings = [...headingsOf(this.#isCut ? text.slice(0, text.lastIndexOf("\n", MAX_SEARCHED) + 1) : text)];
    this.#forms = [...new Set(this.headings.map(({ form }) => form))];
    this.markup = markupOf(file.path, this.#forms);
    const entries: Entry[] = [];
    for (const heading of this.headings) {
      const title = readTitle(heading.title, projectName);
      if (title && !this.#isSubsection({ heading, title }, entries.at(-1))) entries.push({ heading, title });
    }
    if (this.#isTitle(entries[0]?.heading, entries[1]?.heading) && entries[0]?.title === "unreleased") entries.shift();
    this.releases = entries.flatMap(({ heading, title }) => (title === "unreleased" ? [] : { heading, ...title }));
    const waiting = entries.slice(0, this.releases[0] && entries.findIndex(({ title }) => title !== "unreleased"));
    const named = waiting.find(({ heading }) => standsForVersion(versionIn(heading.title) ?? "", version ?? ""));
    this.pending = ((version !== undefined && named) || waiting[0])?.heading;
    if (this.#isCut && this.releases.length === 0) throw this.#tooLong();
  }

  /** 1 for the highest rank. reStructuredText ranks its forms in the order that they appear. */
  levelOf(form: string): number {
    if (!form.includes("/")) return form.length;
    if (this.markup === "rst") return this.#forms.indexOf(form) + 1;
    return form.endsWith("=") ? 1 : 2;
  }

  /** The form for headings below those of this form. */
  formBelow(form: string): string {
    if (this.markup === "markdown") return "#".repeat(Math.min(this.levelOf(form) + 1, 6));
    const unused = ["/=", "/-", "/~", "/^", '/"', "/+"].filter((each) => each !== form && !this.#forms.includes(each));
    const below = this.#forms.includes(form) ? this.#forms[this.levelOf(form)] : undefined;
    return below ?? unused.find((each) => form === "=/=" || each !== "/=") ?? "/'";
  }

  /** What stands under a heading, without the blank lines and link targets at its end. */
  bodyOf(heading: Heading): Span {
    const { text } = this.file;
    const later = this.headings.slice(this.headings.indexOf(heading) + 1);
    const nextRelease = this.releases.find((release) => release.heading.start > heading.start)?.heading;
    // Some tools give "Bug Fixes" the same rank as the patch release that it belongs to.
    const isFlat = text.slice(heading.end, later[0]?.start).trim() === "" && later[0]?.form === heading.form;
    const level = this.levelOf(heading.form) - (isFlat && heading !== this.pending ? 1 : 0);
    const next = later.find((other) => other === nextRelease || this.levelOf(other.form) <= level);
    if (!next && this.#isCut) throw this.#tooLong();
    return { start: heading.end, end: heading.end + proseLength(text.slice(heading.end, next?.start)) };
  }

  /** Whether a section holds more than empty subsections, comments and placeholders. */
  hasNotes(heading: Heading): boolean {
    const { start, end } = this.bodyOf(heading);
    const inner = this.headings.filter((other) => other.start >= start && other.end <= end);
    const starts = [start, ...inner.map((other) => other.end)];
    const prose = starts.map((from, index) => this.file.text.slice(from, inner[index]?.start ?? end)).join("\n");
    const lines = prose
      .replace(COMMENT, "")
      .replace(LINK_TARGET, "")
      .toLowerCase()
      .split(/[\r\n]+/);
    return lines.some((line) => !PLACEHOLDER.test((line.match(/[\p{L}\d]+/gu) ?? []).join(" ")));
  }

  /** Some changelogs date a release in the line below its heading, which says "Unreleased" until then. */
  unreleasedLineOf({ end }: Heading): Span | undefined {
    const [found, line = ""] = UNRELEASED_LINE.exec(this.file.text.slice(end, end + 100)) ?? [];
    if (found === undefined) return undefined;
    const start = end + found.indexOf(line);
    return { start, end: start + line.length };
  }

  get #isCut(): boolean {
    return this.file.text.length > MAX_SEARCHED;
  }

  /** "2.0 migration notes" within a section is no release, but "2.0.1 Fixes" under "2.0" is. */
  #isSubsection({ heading, title }: Entry, outer: Entry | undefined): boolean {
    if (title === "unreleased" || !outer || isDated(title) || !/\p{L}/u.test(title.after)) return false;
    const isInside =
      outer.heading !== this.headings[0] && this.levelOf(heading.form) > this.levelOf(outer.heading.form);
    return isInside && (outer.title === "unreleased" || !title.version.startsWith(outer.title.version));
  }

  /** A file's own title, such as "Upcoming and past changes", outranks the sections. */
  #isTitle(heading: Heading | undefined, next: Heading | undefined): boolean {
    if (!heading || heading !== this.headings[0] || isBareUnreleased(heading.title)) return false;
    if (next) return this.levelOf(heading.form) < this.levelOf(next.form);
    return heading.form === "#" && !/\d/.test(heading.title);
  }

  #tooLong(): LimitError {
    return new LimitError(
      "The changelog is larger than the limit of 1 MiB that is searched, and its newest release is not within that.",
      "Keep the newest release at the top, and move old notes to another file.",
      { file: this.file.name },
    );
  }
}

/** The length of a text without the blank lines and link targets at its end. */
export function proseLength(text: string): number {
  let end = text.trimEnd().length;
  for (const { 0: line, index } of [...text.matchAll(LINK_TARGET)].reverse()) {
    if (index + line.length >= end) end = text.slice(0, index).trimEnd().length;
  }
  // A label such as `.. _v1-2-0:` or `<a name="1.2.0"></a>` belongs to the heading below it.
  const lastLine = text.lastIndexOf("\n", end - 1) + 1;
  const isLabel = /^(?:\.\. _.*:|<a [^<>]*><\/a>|\([\w.-]+\)=)$/.test(text.slice(lastLine, end));
  return isLabel ? text.slice(0, lastLine).trimEnd().length : end;
}

function markupOf(path: string, forms: readonly string[]): Markup {
  if (/\.rst$/i.test(path)) return "rst";
  if (/\.(?:md|markdown)$/i.test(path)) return "markdown";
  return forms.length > 0 && forms.every((form) => form.includes("/")) ? "rst" : "markdown";
}
