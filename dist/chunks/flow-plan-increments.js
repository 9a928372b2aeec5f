import { PyverError, attempt, attemptEach, compareVersions, formatVersion, parseVersion, withoutFailed } from "./core.js";
import { nextVersion, pinMover } from "./release.js";
// src/flow/plan/dependents.ts
function dependentsOf(members) {
	const movedPins = pinMover(members);
	return members.filter(({ project, to }) => to === void 0 && movedPins(project).some((pin) => pin.isPublished)).map(({ project }) => project);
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
