import type { Problem } from "../../errors.ts";
import { repositoryPage } from "../../forge/server.ts";
import type { Edit } from "../../project/text.ts";
import type { ListedRelease, NotesRequest } from "../../release/notes/index.ts";
import { compareVersions, isPrerelease, parseVersion, type Version } from "../../version/pep440.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Loaded } from "../load/index.ts";
import type { Session } from "../session.ts";
import { baselines, lastRelease } from "./last-release.ts";
import { releaseTagOf } from "./project-version.ts";
import type { Versioned } from "./versions.ts";

export interface Notes {
  readonly notes?: string;
  readonly changelogEdit?: Edit | undefined;
  readonly changelogProblem?: Problem | undefined;
}

/** The parsers of commits and changelogs are large. */
const loadNotes = (): Promise<typeof import("../../release/notes/index.ts")> => import("../../release/notes/index.ts");

/** The notes of the version to release, where anything asks for them, and the changelog that has them. */
export async function planNotes(session: Session, project: Versioned, isShared: boolean): Promise<Notes> {
  const { loaded, versions } = project;
  const isWanted =
    versions.next !== undefined || session.options.createRelease || loaded.settings.changelog !== undefined;
  const own = isWanted ? await notesRequest(session, project) : undefined;
  if (!own) return {};
  const request = isShared ? { ...own, folder: own.git?.root, reason: undefined } : own;
  const { releaseNotes, changelogEdit, towncrierProblem } = await loadNotes();
  const isWritten = versions.changesFiles && versions.release.isIncrement && request.changelog !== undefined;
  return {
    notes: await releaseNotes(request),
    changelogEdit: isWritten ? await changelogEdit(request) : undefined,
    changelogProblem: isWritten ? towncrierProblem(loaded.project, request.changelog) : undefined,
  };
}

/** The releases that the changelog lists, from the top. */
export async function changelogReleases({ loaded }: Inspected): Promise<ListedRelease[]> {
  const changelog = changelogOf(loaded);
  return changelog ? (await loadNotes()).listedReleases(loaded.project, changelog) : [];
}

/** The projects that are released together into one changelog. Each gets the same section, with all the changes. */
export function sharingChangelog(projects: readonly Versioned[]): Set<Versioned> {
  const first = new Map<string, Versioned>();
  const sharing = new Set<Versioned>();
  for (const project of projects.filter(({ loaded }) => loaded.settings.changelog !== undefined)) {
    const key = `${changelogOf(project.loaded)?.path} ${releaseTagOf(project.inspection, project.versions.release)?.name}`;
    const other = first.get(key);
    if (other) sharing.add(other).add(project);
    else first.set(key, project);
  }
  return sharing;
}

export function changelogOf({ project, settings }: Loaded): NotesRequest["changelog"] {
  const { changelog } = settings;
  return changelog === undefined
    ? undefined
    : { path: project.resolve(changelog), origin: settings.origin("changelog") };
}

async function notesRequest(session: Session, project: Versioned): Promise<NotesRequest | undefined> {
  const { loaded, inspection, versions } = project;
  const { git, repository, source } = inspection;
  const { release, next, current } = versions;
  // A run that only tells the next version shows that version's notes.
  const about =
    next === undefined || release.isIncrement
      ? release
      : { text: next, spelling: next, parsed: parseVersion(next), isIncrement: true };
  const { parsed } = about;
  if (!parsed) return undefined;
  const hasHistory = !!git && !!repository && !(await git.isShallow());
  // The notes of a final release cover its candidates' too.
  const isEarlier = (version: Version): boolean =>
    compareVersions(version, parsed) < 0 && (isPrerelease(parsed) || !isPrerelease(version));
  const previous = hasHistory ? await lastRelease(project, isEarlier) : undefined;
  const countsFromFile = hasHistory && !previous && about.isIncrement && !source.rules;
  return {
    project: loaded.project,
    git: hasHistory ? git : undefined,
    since: countsFromFile ? (await baselines(project, current?.parsed, true)).lastFinal?.commit : previous?.commit,
    version: about.spelling,
    tag: releaseTagOf(inspection, about)?.name ?? "",
    previousTag: previous?.name,
    repositoryUrl: await repositoryPage(git, session.run),
    changelog: changelogOf(loaded),
    now: session.now,
    reason: versions.reason,
  };
}
