import { listSome } from "./core.js";
// src/present/effects.ts
function effectLines(report) {
	const { dryRun, fetched, commit, tag, isTagLocal, written, release, pullRequest, exported, notDone = [] } = report.effects;
	const line = (did, would, rest, url) => dryRun ? {
		text: `Would ${would} ${rest}`,
		status: "pretended"
	} : {
		text: `${did} ${rest}`,
		status: "done",
		url
	};
	const page = (isLocal, path) => report.repositoryUrl && !isLocal ? `${report.repositoryUrl}/${path}` : void 0;
	const where = (isLocal) => isLocal && report.repositoryUrl ? ", in the checkout only" : "";
	return [
		fetched && {
			text: "Fetched the history that the shallow checkout lacked.",
			status: "done"
		},
		commit && line("Committed", "commit", `${listSome(commit.files) || "the release"} to ${commit.branch}${where(commit.isLocal)}.`, page(commit.isLocal, `commit/${report.releaseCommit}`)),
		tag !== void 0 && line("Created", "create", `the tag ${tag}${where(isTagLocal)}.`, page(isTagLocal, `tree/${tag.split("/").map(encodeURIComponent).join("/")}`)),
		...written.map((file) => line("Wrote", "write", `${file}.`)),
		release && line(RELEASE_VERBS[release.outcome], "create", `the ${release.isDraft ? "draft " : ""}release of ${release.tag}.`, report.releaseUrl),
		pullRequest && pullRequest.outcome !== "absent" && line(PULL_REQUEST_VERBS[pullRequest.outcome], pullRequest.title ? "open or update" : "close", pullRequestName(pullRequest, dryRun), report.pullRequestUrl),
		...Object.entries(exported).map(([name, value]) => line("Exported", "export", `${name}=${value}`)),
		...notDone.map((action) => ({
			text: `Did not ${action}.`,
			status: "not done"
		}))
	].filter((each) => !!each);
}
const RELEASE_VERBS = {
	created: "Created",
	completed: "Completed",
	existed: "Found"
};
const PULL_REQUEST_VERBS = {
	opened: "Opened",
	updated: "Updated",
	unchanged: "Kept",
	edited: "Left",
	closed: "Closed"
};
function pullRequestName({ title, outcome }, dryRun) {
	if (outcome === "edited") return "the release pull request as it is.";
	if (title !== void 0) return `the pull request "${title}".`;
	return `${dryRun ? "any" : "the"} release pull request, since there is nothing to propose.`;
}
export { effectLines };
