import type { Origin, Problem } from "../../errors.ts";
import { addRelease, dateRelease, releasePending } from "../../project/changelog/add-release.ts";
import { Changelog } from "../../project/changelog/document.ts";
import { changesUrl } from "../../project/changelog/links.ts";
import { isDated } from "../../project/changelog/titles.ts";
import { leftToTowncrier } from "../../project/changelog/towncrier.ts";
import { formatHeading, type Heading } from "../../project/manifests/headings.ts";
import { standsForVersion } from "../../project/manifests/spelling.ts";
import type { Project } from "../../project/project.ts";
import { decodeText, type Edit } from "../../project/text.ts";
import { commitsSince } from "../../vcs/git/log.ts";
import type { GitRepository } from "../../vcs/git/repository.ts";
import { changesSince } from "../changes.ts";
import { sectionAsMarkdown } from "./from-changelog.ts";
import { formatChanges, type History } from "./from-commits.ts";
import { mergedPullRequests } from "./pull-requests.ts";

export interface NotesRequest {
  readonly project: Project;
  /** Whose commits count, where that is not the project's folder. */
  readonly folder?: string | undefined;
  /** Undefined when no commits are known. */
  readonly git: GitRepository | undefined;
  /** The commit of the previous release; undefined for a first release. */
  readonly since: string | undefined;
  /** As it is to be spelled. */
  readonly version: string;
  readonly tag: string;
  readonly previousTag: string | undefined;
  /** Such as https://git.example/acme/demo, for links. */
  readonly repositoryUrl: string | undefined;
  /** The path is absolute, and the file may not exist. */
  readonly changelog: { readonly path: string; readonly origin: Origin } | undefined;
  readonly now: Date;
  /** What to say when no commit explains the release. */
  readonly reason?: string | undefined;
}

/** Markdown: the changelog's own section for the version (or its hand-written Unreleased notes), else from the commits. */
export async function releaseNotes(request: NotesRequest): Promise<string> {
  const changelog = readChangelog(request.project, request.changelog, request.version);
  const heading = changelog && (headingFor(changelog, request.version) ?? changelog.pending);
  if (heading && changelog.hasNotes(heading)) return sectionAsMarkdown(changelog, heading);
  const notes = formatChanges(await readHistory(request), { markup: "markdown", subheading: "###", bullet: "-" });
  // With a changelog, the notes are the same before and after its section is written.
  const address = changelog || request.previousTag === undefined ? undefined : changesUrl(request);
  return address === undefined ? notes : `${notes}\n\n[All changes](${address})`;
}

/** The changelog with a section for the version; undefined when it has one already, or is towncrier's. */
export async function changelogEdit(request: NotesRequest): Promise<Edit | undefined> {
  const changelog = readChangelog(request.project, request.changelog, request.version);
  if (!changelog || towncrierProblem(request.project, request.changelog)) return undefined;
  const own = headingFor(changelog, request.version);
  if (own) return dateRelease(changelog, own, request.now);
  const { pending, markup } = changelog;
  if (pending && changelog.hasNotes(pending)) return releasePending(changelog, pending, request);
  const history = await readHistory(request);
  return addRelease(changelog, request, (style) => formatChanges(history, { ...style, markup }));
}

export interface ListedRelease {
  /** As spelled. */
  readonly version: string;
  readonly isDated: boolean;
}

/** The changelog's releases that are not marked as unreleased, from the top. */
export function listedReleases(project: Project, changelog: NotesRequest["changelog"]): ListedRelease[] {
  const read = readChangelog(project, changelog);
  const out = read?.releases.filter(({ heading }) => !read.unreleasedLineOf(heading)) ?? [];
  return out.map((release) => ({ version: release.version, isDated: isDated(release) }));
}

/** Set when towncrier owns that changelog. */
export function towncrierProblem(project: Project, changelog: NotesRequest["changelog"]): Problem | undefined {
  return changelog && leftToTowncrier(project, changelog.path, changelog.origin);
}

/** A file that is missing or blank reads as one with only a title. */
function readChangelog(
  { files, name = "" }: Project,
  place: NotesRequest["changelog"],
  version?: string,
): Changelog | undefined {
  if (!place) return undefined;
  const { path, origin } = place;
  const file = files.tryRead(path, origin) ?? decodeText(Buffer.alloc(0), path, files.nameOf(path));
  const changelog = new Changelog(file, name, version);
  if (file.text.trim()) return changelog;
  const title = formatHeading(changelog.markup === "rst" ? "/=" : "#", "Changelog");
  return new Changelog({ ...file, text: `${title}\n` }, name);
}

function headingFor({ releases }: Changelog, version: string): Heading | undefined {
  return releases.find((release) => standsForVersion(release.version, version))?.heading;
}

async function readHistory({ git, since, project, folder, repositoryUrl, reason }: NotesRequest): Promise<History> {
  if (!git) return { changes: [], pullRequests: new Map(), repositoryUrl, reason };
  const changes = await changesSince(git, since, { folder: folder ?? project.folder });
  // A folder's log leaves out the merges, which name the pull requests.
  return { changes, pullRequests: mergedPullRequests(await commitsSince(git, since, git.root)), repositoryUrl, reason };
}
