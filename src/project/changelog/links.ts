import type { Span } from "../text.ts";
import { LINK_TARGET, type Markup } from "./document.ts";

/** The release that gets a heading. A copy of the version in `match-files` knows nothing of tags. */
export interface NewRelease {
  readonly version: string;
  readonly now: Date;
  readonly tag?: string | undefined;
  readonly previousTag?: string | undefined;
  readonly repositoryUrl?: string | undefined;
}

export interface LinkTarget extends Span {
  /** In lower case. */
  readonly label: string;
  readonly address: string;
  readonly line: string;
}

const COMPARISON = /^(.*\/compare\/)(.+?)(\.\.\.?)([^.].*)$/;
const MAX_ADDRESS_LENGTH = 1000;

export function linkTargets(text: string): LinkTarget[] {
  return [...text.matchAll(LINK_TARGET)]
    .map(({ 0: line, 1: markdown, 2: rst, 3: address = "", index }) => {
      return { label: (markdown ?? rst ?? "").toLowerCase(), address, line, start: index, end: index + line.length };
    })
    .filter(({ address }) => address.length <= MAX_ADDRESS_LENGTH);
}

export function formatTarget(markup: Markup, label: string, address: string): string {
  return markup === "rst" ? `.. _${label}: ${address}` : `[${label}]: ${address}`;
}

/** The page of the changes in a release, or of a first release's commits. */
export function changesUrl({ repositoryUrl, tag, previousTag }: NewRelease): string | undefined {
  if (repositoryUrl === undefined || tag === undefined) return undefined;
  if (previousTag === undefined) return `${repositoryUrl}/releases/tag/${inUrl(tag)}`;
  return `${repositoryUrl}/compare/${inUrl(previousTag)}...${inUrl(tag)}`;
}

/** The new release's address, made from the one that the release of `old` has. */
export function addressLike(address: string, old: string, release: NewRelease): string | undefined {
  const [, base, , dots, oldTag] = COMPARISON.exec(address) ?? [];
  if (oldTag?.includes(old)) return `${base}${oldTag}${dots}${tagLike(oldTag, old, release)}`;
  return oldTag === undefined && address.includes(old) ? address.replaceAll(old, release.version) : undefined;
}

/** Splits Keep a Changelog's link for "Unreleased", `…/compare/v1.2.0...HEAD`, at the new release. */
export function splitPendingAddress(
  address: string,
  old: string | undefined,
  release: NewRelease,
): Record<"released" | "pending", string> | undefined {
  const [, base, oldTag, dots, branch] = COMPARISON.exec(address) ?? [];
  if (old !== undefined && oldTag?.includes(old)) {
    const tag = tagLike(oldTag, old, release);
    return { released: `${base}${oldTag}${dots}${tag}`, pending: `${base}${tag}${dots}${branch}` };
  }
  // Before the first release there is nothing to compare with, so it leads to some other page of the repository.
  const repository = /^(.+?)\/(?:compare|commits|tree)\//.exec(address)?.[1];
  if (old !== undefined || repository === undefined) return undefined;
  const tag = inUrl(release.tag ?? `v${release.version}`);
  return { released: `${repository}/releases/tag/${tag}`, pending: `${repository}/compare/${tag}...HEAD` };
}

function tagLike(oldTag: string, old: string, { tag, version }: NewRelease): string {
  return tag === undefined ? oldTag.replace(old, version) : inUrl(tag);
}

function inUrl(tag: string): string {
  return encodeURIComponent(tag).replaceAll("%2F", "/").replaceAll("(", "%28").replaceAll(")", "%29");
}
