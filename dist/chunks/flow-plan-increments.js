import { NoTagError, PyverError, attempt, attemptEach, compareVersions, formatPadded, formatVersion, highest, isGivenVersion, isPrerelease, ownLookingTags, parseVersion, quote, releasesIncrement, runScheme, settingError, standsInTheWay, tagOwner, tryParseVersion, withoutFailed } from "./core.js";
import { baselines, changelogVersion, highestOwn, isDeclaredVersionPending, lastRelease, pendingTaggedVersion, pinMover, spellingOf } from "./pending.js";
// src/flow/plan/dependents.ts
function dependentsOf(members) {
	const movedPins = pinMover(members);
	return members.filter(({ project, to }) => to === void 0 && movedPins(project).some((pin) => pin.isPublished)).map(({ project }) => project);
}
// src/flow/plan/go-forward.ts
async function checkGoesForward(project, from, next) {
	const { settings } = project.loaded;
	const { repository, published } = project.inspection;
	const refuse = (fault, remedy) => settingError(`${quote(settings.increment ?? "patch")} gives ${formatVersion(next)}, which ${fault}.`, `${remedy}, or give \`increment\` the version itself.`, settings.origin("increment"));
	const isNext = (version) => compareVersions(version, next) === 0;
	if (compareVersions(next, from) <= 0) throw refuse(`is ${isNext(from) ? "no higher" : "lower"} than ${formatVersion(from)}`, "Raise a number too, as in `patch,rc`");
	if (repository?.releases.some(({ version }) => isNext(version))) return;
	const catchUp = "Release from a commit that has that version";
	const onLine = repository?.releases.filter(({ name, version }) => !repository.localOnlyTags.has(name) && standsInTheWay(version, from, next));
	const tag = await lastRelease(project, (version) => version.dev === void 0 && compareVersions(version, next) > 0) ?? await highestOwn(project, onLine ?? []);
	if (tag) throw refuse(`is lower than the release ${tag.name}`, catchUp);
	const listed = highest(published?.index?.releases.filter(({ version, yanked }) => yanked ? isNext(version) : standsInTheWay(version, from, next)) ?? []);
	if (listed) throw refuse(`is not above ${formatVersion(listed.version)}, which the index has`, "Tag the commit of that release");
}
function checkIsFirstRelease({ loaded, inspection }, next, inChangelog) {
	const { tagFormat, repository, source, published } = inspection;
	const refuse = (evidence, remedy) => new NoTagError(`No release tag (${tagFormat}) is in this commit's history, so the increment would start from 0.0.0, although ${evidence}.`, `${remedy}, or give \`increment\` the version itself.`, loaded.settings.origin("increment"));
	const tags = repository?.tags ?? [];
	const alike = [tagFormat, tagFormat.withOtherV()].flatMap((format) => format.releasesAmong(tags));
	const owner = tagOwner(loaded, inspection);
	const others = loaded.settings.tagFormat === void 0 && owner.folder === "." ? ownLookingTags(owner, tags) : [];
	const tag = highest(alike.filter(({ version }) => version.release.length > 1))?.name ?? others.at(-1);
	if (repository?.releases.some(({ version }) => compareVersions(version, next) === 0)) return;
	if (tag !== void 0 && (source.rules || tagFormat.versionOf(tag))) throw refuse(`there is the tag ${quote(tag)}`, `Make ${source.tool} read that tag (see its pattern, and \`tag-format\`)`);
	const isAhead = (version) => version.dev === void 0 && compareVersions(version, next) >= 0;
	const listed = highest(published?.index?.releases.filter(({ version }) => isAhead(version)) ?? []);
	if (listed) throw refuse(`the index has ${formatVersion(listed.version)}`, "Tag the commit of that release");
	if (inChangelog && isAhead(inChangelog) && compareVersions(inChangelog, next) > 0) throw refuse(`the changelog has ${formatVersion(inChangelog)}`, "Tag the commit of that release");
}
// src/flow/plan/next-version.ts
async function nextVersion(session, project, increment, current) {
	const { source, missingHistory, originFailure } = project.inspection;
	const given = tryParseVersion(increment ?? "");
	if (increment !== void 0 && missingHistory !== void 0) throw new NoTagError("The last release cannot be known in a checkout that lacks history or tags.", "Set `fetch-depth: 0` on actions/checkout, or turn `fetch-history` on.", project.loaded.settings.origin("increment"));
	if (increment !== void 0 && originFailure && releasesIncrement(session)) throw originFailure;
	const pending = source.rules && !given ? await pendingTaggedVersion(session, project) : void 0;
	if (pending !== void 0) return await isOvertaken(project.inspection, parseVersion(pending)) ? void 0 : {
		spelling: formatPadded(pending),
		isPending: true
	};
	if (increment === void 0 || await isReleasedAlready(session, project, increment, current)) return void 0;
	return raise(session, project, increment, source.rules ? void 0 : current);
}
async function raise(session, project, increment, declared) {
	const { loaded, inspection } = project;
	const last = declared ? void 0 : await lastRelease(project);
	const isGiven = tryParseVersion(increment) !== void 0;
	if (!declared && !last && !isGiven) refuseUnfitTag(project);
	const from = declared?.spelling ?? (last ? spellingOf(project, last) : "0.0.0");
	const request = {
		increment,
		origin: loaded.settings.origin("increment"),
		version: from,
		project: loaded.project,
		env: session.projectEnv,
		now: session.now,
		git: inspection.git,
		autoRules: loaded.settings.autoRules,
		baselines: () => baselines(project, declared?.parsed, /^auto\b/.test(increment))
	};
	const result = await runScheme(session.registry, request);
	if (result === void 0) return void 0;
	const next = parseVersion(result);
	const found = {
		spelling: formatPadded(result),
		base: last?.name
	};
	if (isGiven) return found;
	const { createTag, createCommit, createPullRequest } = session.options;
	if ((createTag || createCommit || createPullRequest) && await isOvertaken(inspection, next)) return void 0;
	if (await isGivenVersion(request)) return found;
	const start = parseVersion(from);
	if (!last && start.release.every((number) => number === 0n)) checkIsFirstRelease(project, next, tryParseVersion(await changelogVersion(project) ?? ""));
	if (releasesIncrement(session)) await checkGoesForward(project, start, next);
	return found;
}
function refuseUnfitTag({ loaded, inspection }) {
	const { tool, reading } = inspection.source;
	const tag = reading?.fallback ? void 0 : reading?.state?.tag;
	if (tag === void 0) return;
	throw new NoTagError(`${tool} reads the tag ${quote(tag)}, but no tag fits ${inspection.tagFormat}, so there is no release to go on from.`, "Set `tag-format` to match your release tags, or give `increment` the version itself.", loaded.settings.origin("increment"));
}
async function isOvertaken({ git, repository }, next) {
	if (!git || !repository) return false;
	const higher = repository.releases.filter((tag) => compareVersions(tag.version, next) >= 0 && tag.commit !== repository.head);
	if (higher.length === 0 || higher.some((tag) => compareVersions(tag.version, next) === 0)) return false;
	const names = new Set(await git.tagsContainingHead());
	return higher.some((tag) => names.has(tag.name));
}
async function isReleasedAlready(session, project, increment, current) {
	const { repository, source } = project.inspection;
	const { createTag, createCommit, createPullRequest } = session.options;
	const given = tryParseVersion(increment);
	const declared = source.rules ? void 0 : current?.parsed;
	const isDeclared = (version) => !!declared && compareVersions(version, declared) === 0;
	if (!source.rules && given) return releasesIncrement(session) && isDeclared(given);
	const onHead = highest(repository?.releases.filter((tag) => tag.commit === repository.head && (source.rules || isDeclared(tag.version))) ?? []);
	if (onHead && (createCommit || createPullRequest || createTag && source.rules)) {
		if (given) return compareVersions(given, onHead.version) === 0;
		return !(increment === "release" && isPrerelease(onHead.version));
	}
	return !!declared && isDeclaredVersionPending(session, project, declared);
}
// src/flow/plan/increments.ts
async function addIncrements(session, projects) {
	const proposals = await raiseDependents(session, await attemptEach(projects, async ({ project, current }) => ({
		project,
		current,
		next: await nextVersion(session, project, project.loaded.settings.increment, current)
	})));
	const shared = sharedIncrements(session, withoutFailed(proposals));
	return attemptEach(proposals, (each) => ({
		...each,
		next: shared(each.project) ?? each.next
	}));
}
async function raiseDependents(session, proposals) {
	const { write, createCommit, createPullRequest } = session.options;
	const isRaised = withoutFailed(proposals).some(({ next }) => next && !next.isPending);
	if (proposals.length < 2 || !isRaised || !(write || createCommit || createPullRequest)) return proposals;
	const raised = [...proposals];
	const tried = new Set();
	for (;;) {
		const dependents = dependentsOf(withoutFailed(raised).map(({ project: { loaded, inspection }, current, next }) => ({
			project: loaded.project,
			name: inspection.name,
			from: current?.text,
			to: next && formatVersion(parseVersion(next.spelling))
		}))).filter((each) => !tried.has(each));
		if (dependents.length === 0) return raised;
		for (const [index, each] of raised.entries()) {
			if (each instanceof PyverError || !dependents.includes(each.project.loaded.project)) continue;
			tried.add(each.project.loaded.project);
			raised[index] = await attempt(async () => ({
				...each,
				next: await nextVersion(session, each.project, "patch", each.current)
			}));
		}
	}
}
function sharedIncrements(session, proposals) {
	const { createTag, createCommit, createPullRequest } = session.options;
	const tagsOf = ({ inspection: { source, git, tagFormat } }) => (createTag || createCommit || createPullRequest) && source.rules && git ? `${git.root} ${tagFormat}` : void 0;
	const highest = new Map();
	for (const { project, next } of proposals) {
		const tags = tagsOf(project);
		if (tags === void 0 || next === void 0) continue;
		const rival = highest.get(tags);
		if (!rival || outranks(next, rival)) highest.set(tags, next);
	}
	return (project) => highest.get(tagsOf(project));
}
function outranks(a, b) {
	if (!a.isPending !== !b.isPending) return !!a.isPending;
	return compareVersions(parseVersion(a.spelling), parseVersion(b.spelling)) > 0;
}
export { addIncrements };
