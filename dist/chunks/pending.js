import { admits, commitThatAdded, compareReleases, compareVersions, fileHeld, formatPadded, formatVersion, isLockedFromIndex, isPrerelease, movedTo, namesNoProject, normalizeName, parseVersion, pinsIn, readHead, releaseTagOf, repositoryPage, tryParseVersion, versionsReleasedBy } from "./core.js";
import path from "node:path";
// src/release/follow/pins.ts
const HASHED_LOCKS = ["poetry.lock", "pdm.lock"];
function pinMover(raises) {
	const byName = new Map(raises.map((raise) => [normalizeName(raise.name ?? ""), raise]));
	return (holder) => pinsIn(holder.document).flatMap((pin) => {
		const cause = byName.get(pin.name);
		const text = cause && movedSpecifier(pin, cause);
		if (!cause || text === void 0 || wouldSpoilLock(holder, pin)) return [];
		const span = pin.span();
		return span ? {
			...span,
			text,
			isPublished: pin.isPublished,
			cause
		} : [];
	});
}
function movedSpecifier({ specifier }, raise) {
	const [from, to] = [tryParseVersion(raise.from ?? ""), tryParseVersion(raise.to ?? "")];
	if (!to || admits(specifier, to)) return void 0;
	return from !== void 0 && from.dev === void 0 && from.local === void 0 && !admits(specifier, from) ? void 0 : movedTo(specifier, to);
}
function wouldSpoilLock(holder, { name }) {
	return HASHED_LOCKS.some((lock) => holder.files.isFile(holder.resolve(lock))) || isLockedFromIndex(holder, name);
}
// src/flow/plan/last-release.ts
async function lastRelease(project, filter = () => true) {
	const { git, repository, source } = project.inspection;
	const releases = repository?.releases.filter(({ version }) => filter(version)) ?? [];
	if (releases.length === 0) return void 0;
	const reachable = new Set(git ? await git.reachableTags() : [source.reading?.state?.tag]);
	return highestOwn(project, releases.filter((tag) => reachable.has(tag.name)));
}
async function highestOwn(project, tags) {
	for (const tag of tags.toSorted((a, b) => compareReleases(b.version, a.version))) if (await isOwnTag(project, tag)) return tag;
}
async function isOwnTag({ loaded: { project }, inspection }, tag) {
	const { git, source, tagFormat } = inspection;
	const file = source.reading?.origin?.file;
	if (source.rules || !git || file === void 0 || project.folder === git.root || !namesNoProject(tagFormat)) return true;
	if (source.reading?.version === formatVersion(tag.version)) return true;
	return fileHeld(git, tag.commit, file, tag.version.release.join("."));
}
function spellingOf({ inspection }, tag) {
	return formatPadded(inspection.tagFormat.spellingOf(tag.name));
}
async function baselines(project, declared, countsFromFile) {
	const baselineOf = (tag) => tag && {
		version: spellingOf(project, tag),
		commit: tag.commit
	};
	const isReached = (version) => !declared || compareVersions(version, declared) <= 0;
	const last = await lastRelease(project, isReached);
	const lastFinal = baselineOf(await lastRelease(project, (version) => isReached(version) && !isPrerelease(version)));
	const isPastTag = !last || !!declared && compareVersions(last.version, declared) < 0 && isOnIndex(project, declared);
	const commit = declared?.release.some((number) => number !== 0n) && countsFromFile && isPastTag ? await commitThatSetVersion(project) : void 0;
	if (!declared || commit === void 0) return {
		last: baselineOf(last),
		lastFinal
	};
	const fromFile = {
		version: formatVersion(declared),
		commit
	};
	return {
		last: fromFile,
		lastFinal: isPrerelease(declared) ? lastFinal : fromFile
	};
}
function isOnIndex({ inspection }, version) {
	return inspection.published?.index?.releases.some((each) => compareVersions(each.version, version) === 0) === true;
}
async function commitThatSetVersion({ loaded: { project }, inspection }) {
	const { git, source } = inspection;
	const { file, line = 1 } = source.reading?.origin ?? {};
	if (!git || file === void 0) return void 0;
	const text = project.files.tryRead(path.join(project.files.root, file))?.text.split(/\r\n?|\n/)[line - 1]?.trim();
	return text ? commitThatAdded(git, file, text) : void 0;
}
// src/flow/plan/notes.ts
const loadNotes = () => import("./release-notes.js");
async function planNotes(session, project) {
	const { loaded, versions } = project;
	const request = versions.next !== void 0 || session.options.createRelease || loaded.settings.changelog !== void 0 ? await notesRequest(session, project) : void 0;
	if (!request) return {};
	const { releaseNotes, changelogEdit, towncrierProblem } = await loadNotes();
	const isWritten = versions.changesFiles && versions.release.isIncrement && request.changelog !== void 0;
	return {
		notes: await releaseNotes(request),
		changelogEdit: isWritten ? await changelogEdit(request) : void 0,
		changelogProblem: isWritten ? towncrierProblem(loaded.project, request.changelog) : void 0
	};
}
async function changelogVersion({ loaded }) {
	const changelog = changelogOf(loaded);
	return changelog && (await loadNotes()).topVersion(loaded.project, changelog);
}
function changelogOf({ project, settings }) {
	const { changelog } = settings;
	return changelog === void 0 ? void 0 : {
		path: project.resolve(changelog),
		origin: settings.origin("changelog")
	};
}
async function notesRequest(session, project) {
	const { loaded, inspection, versions } = project;
	const { git, repository, source } = inspection;
	const { release, next, current } = versions;
	const about = next === void 0 || release.isIncrement ? release : {
		text: next,
		spelling: next,
		parsed: parseVersion(next),
		isIncrement: true
	};
	const { parsed } = about;
	if (!parsed) return void 0;
	const hasHistory = !!git && !!repository && !await git.isShallow();
	const isEarlier = (version) => compareVersions(version, parsed) < 0 && (isPrerelease(parsed) || !isPrerelease(version));
	const previous = hasHistory ? await lastRelease(project, isEarlier) : void 0;
	const countsFromFile = hasHistory && !previous && about.isIncrement && !source.rules;
	return {
		project: loaded.project,
		git: hasHistory ? git : void 0,
		since: countsFromFile ? (await baselines(project, current?.parsed, true)).lastFinal?.commit : previous?.commit,
		version: about.spelling,
		tag: releaseTagOf(inspection, about)?.name ?? "",
		previousTag: previous?.name,
		repositoryUrl: await repositoryPage(git, session.run),
		changelog: changelogOf(loaded),
		now: session.now
	};
}
// src/flow/plan/pending.ts
async function versionOfReleaseCommit({ loaded: { project }, inspection }) {
	const { git, repository } = inspection;
	if (!git || !repository) return void 0;
	return versionsReleasedBy((await readHead(git)).message).get(project.files.nameOf(project.folder));
}
async function isDeclaredVersionPending(session, project, declared) {
	const { createCommit, createPullRequest, createTag } = session.options;
	if (!createCommit && !createPullRequest) return false;
	if (await versionOfReleaseCommit(project) !== void 0) return true;
	const isPlaceholder = declared.dev !== void 0 || declared.release.every((number) => number === 0n);
	return !!(createPullRequest || createTag) && !isPlaceholder && await awaitsTag(project, declared);
}
async function pendingTaggedVersion(session, project) {
	const { createCommit, createPullRequest, createTag } = session.options;
	const { changelog, increment } = project.loaded.settings;
	if (!(createCommit || createPullRequest) && !(createTag && changelog !== void 0 && increment === void 0)) return void 0;
	const named = await versionOfReleaseCommit(project) ?? await changelogVersion(project);
	const version = tryParseVersion(named ?? "");
	return version && version.dev === void 0 && await awaitsTag(project, version) ? named : void 0;
}
async function awaitsTag(project, version) {
	if (project.inspection.repository?.releases.some((tag) => compareVersions(tag.version, version) === 0) || isOnIndex(project, version)) return false;
	return await lastRelease(project, (other) => compareVersions(other, version) > 0) === void 0;
}
export { baselines, changelogVersion, highestOwn, isDeclaredVersionPending, lastRelease, pendingTaggedVersion, pinMover, planNotes, spellingOf, versionOfReleaseCommit };
