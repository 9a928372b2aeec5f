import type { Span } from "../text.ts";
import { isoDate } from "./dates.ts";
import type { Changelog, Release } from "./document.ts";
import { addressLike, changesUrl, formatTarget, linkTargets, type NewRelease, splitPendingAddress } from "./links.ts";
import { surroundingsLike, versionIn } from "./titles.ts";

/** New text for a range of the changelog, with `\n` for its line ends. */
export interface Replacement extends Span {
  readonly text: string;
}

export interface NewTitle {
  readonly title: string;
  /** The changes to the file's link targets that go with it. */
  readonly targets: readonly Replacement[];
}

/** `[label]` or `` `label`_ ``, whose address stands elsewhere in the file. */
const REFERENCE = /\[([^[\]]+)\]|`([^`]+)`_/;
const INLINE_LINK = /\[([^[\]]*)\]\(([^()]*)\)|`([^`<]*) <([^<>]*)>`_+/;

/** A title like the last release's, linked as that one is. */
export function newTitle(changelog: Changelog, release: NewRelease): NewTitle {
  const { file, markup, pending, releases, projectName } = changelog;
  const [top] = releases;
  const plain = top
    ? surroundingsLike(top, projectName, release.now).join(release.version)
    : firstTitle(changelog, release);
  const targets = linkTargets(file.text);
  const targetOf = (title = "") => targets.find(({ label }) => label === labelIn(title)?.toLowerCase());
  const [topTarget, pendingTarget] = [targetOf(top?.heading.title), targetOf(pending?.title)];
  const split = pendingTarget && splitPendingAddress(pendingTarget.address, top?.version, release);
  // A numbered heading in waiting becomes the release's own.
  const isKept = pending !== undefined && !versionIn(pending.title);
  const moved =
    split && isKept
      ? [{ ...pendingTarget, text: pendingTarget.line.replace(pendingTarget.address, () => split.pending) }]
      : [];

  const label = labelIn(plain);
  if (!label?.includes(release.version))
    return { title: top ? withInlineLink(plain, top, release) : plain, targets: moved };
  if (targetOf(plain)) return { title: plain, targets: moved };
  const address =
    split?.released ??
    (top && topTarget && addressLike(topTarget.address, top.version, release)) ??
    changesUrl(release);
  if (address === undefined) {
    // Brackets that lead nowhere are the file's style only if the last release's do so too.
    const isStyle = markup === "markdown" && top !== undefined && !topTarget;
    return { title: isStyle ? plain : plain.replace(REFERENCE, () => label), targets: moved };
  }
  const line = formatTarget(markup, label, address);
  const end = pendingTarget?.end ?? targets.at(-1)?.end;
  const [at, text] = topTarget
    ? [topTarget.start, `${line}\n`]
    : [end ?? file.text.trimEnd().length, `${end === undefined ? "\n" : ""}\n${line}`];
  return { title: plain, targets: [...moved, { start: at, end: at, text }] };
}

function labelIn(title: string): string | undefined {
  const [, markdown, rst] = REFERENCE.exec(title) ?? [];
  return markdown ?? rst;
}

function firstTitle({ markup, pending }: Changelog, { version, now }: NewRelease): string {
  const isLinked = labelIn(pending?.title ?? "") !== undefined;
  if (markup === "rst") return `${isLinked ? `\`${version}\`_` : version} (${isoDate(now)})`;
  return `${isLinked ? `[${version}]` : version} - ${isoDate(now)}`;
}

function withInlineLink(title: string, top: Release, release: NewRelease): string {
  const link = INLINE_LINK.exec(top.heading.title);
  const [oldText, oldAddress] = link?.slice(1).filter((group) => group !== undefined) ?? [];
  if (!link || !oldText?.includes(top.version) || oldAddress === undefined) return title;
  const address = addressLike(oldAddress, top.version, release) ?? changesUrl(release);
  if (address === undefined) return title;
  const text = oldText.replace(top.version, release.version);
  return title.replace(text, () => (link[0].startsWith("[") ? `[${text}](${address})` : `\`${text} <${address}>\`__`));
}
