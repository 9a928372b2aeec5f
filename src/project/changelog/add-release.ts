import { formatHeading, type Heading } from "../manifests/headings.ts";
import { type Edit, rewrite, splice } from "../text.ts";
import { isoDate } from "./dates.ts";
import { type Changelog, proseLength } from "./document.ts";
import type { NewRelease } from "./links.ts";
import { newTitle, type Replacement } from "./new-heading.ts";
import { versionIn } from "./titles.ts";

/** How a changelog writes the inside of a section. */
export interface SectionStyle {
  readonly subheading: string;
  readonly bullet: string;
}

/** Gives the notes under "Unreleased" a heading for the release. */
export function releasePending(changelog: Changelog, pending: Heading, release: NewRelease): Edit {
  const { title, targets } = newTitle(changelog, release);
  const heading = formatHeading(pending.form, title);
  // "Unreleased" stays for the next notes, but "1.3.0 (unreleased)" has served its purpose.
  const change = versionIn(pending.title)
    ? { start: pending.start, end: pending.end, text: heading }
    : { start: pending.end, end: pending.end, text: `\n\n${heading}` };
  return replaceAll(changelog, [change, ...targets]);
}

/** Dates a release that has its heading already; undefined unless the line below that says "Unreleased". */
export function dateRelease(changelog: Changelog, heading: Heading, now: Date): Edit | undefined {
  const line = changelog.unreleasedLineOf(heading);
  return line && splice(changelog.file, line, `Released ${isoDate(now)}`);
}

/** Adds a section above the last release, and below an "Unreleased" that has no notes. */
export function addRelease(changelog: Changelog, release: NewRelease, notes: (style: SectionStyle) => string): Edit {
  const { file, pending, releases, headings, markup } = changelog;
  const top = releases[0]?.heading;
  const form = (top ?? pending)?.form ?? changelog.formBelow(headings[0]?.form ?? (markup === "rst" ? "/=" : "#"));
  const { title, targets } = newTitle(changelog, release);
  const section = `${formatHeading(form, title)}\n\n${notes(styleOf(changelog, form, top))}`;
  if (pending && versionIn(pending.title)) {
    return replaceAll(changelog, [
      { start: pending.start, end: changelog.bodyOf(pending).end, text: section },
      ...targets,
    ]);
  }
  const at = pending ? changelog.bodyOf(pending).end : proseLength(file.text.slice(0, top?.start));
  const rest = file.text.slice(at);
  const gap = /^\s*/.exec(rest)?.[0] ?? "";
  const text = `${at === 0 ? "" : "\n\n"}${section}`;
  // A blank line must follow the section, and a line end the file.
  const missing = (gap === rest ? 1 : 2) - (gap.match(/\r\n?|\n/g)?.length ?? 0);
  const isLast = gap === rest && targets.some(({ start }) => start === at);
  const ending = isLast ? "" : "\n".repeat(Math.max(missing, 0));
  return replaceAll(changelog, [{ start: at, end: at, text: text + ending }, ...targets]);
}

function styleOf(changelog: Changelog, form: string, top: Heading | undefined): SectionStyle {
  const { file, headings, releases } = changelog;
  const [start, end] = top ? [top.end, releases[1]?.heading.start ?? file.text.length] : [0, 0];
  const isBelow = (other: string): boolean => changelog.levelOf(other) > changelog.levelOf(form);
  const inner = headings.find((heading) => heading.start >= start && heading.end <= end && isBelow(heading.form));
  return {
    subheading: inner?.form ?? changelog.formBelow(form),
    bullet: /^([-*+]) /m.exec(file.text.slice(start, end))?.[1] ?? "-",
  };
}

/** Of two replacements at one place, the first in the list comes first in the file. */
function replaceAll({ file }: Changelog, replacements: readonly Replacement[]): Edit {
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
  let result = file.text;
  for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start).reverse()) {
    result = result.slice(0, start) + text.replaceAll("\n", lineEnd) + result.slice(end);
  }
  return rewrite(file, result);
}
