import { createHash } from "node:crypto";
import { InvalidTagError, LimitError, UsageError, WriteError, assess, compareVersions, mergeTags, messageOf, quote, withTags } from "./core.js";
import { TransientError, retrying } from "./retry.js";
import { annotate, checkTagName, tagObject, writeTag } from "./local-tag.js";
import { RateLimitError, RefRefusedError, checkTarget, repositoryOf } from "./refusals.js";
// src/release/tagging/index.ts
const MAX_PEELED_TAGS = 100;
async function createTag(git, tag, target) {
	const { name, commit, message } = tag;
	const local = await findLocal(git, name);
	if (local && local.commit !== commit) return {
		outcome: "elsewhere",
		commit: local.commit
	};
	if (!target) {
		if (local) return {
			outcome: "existed",
			commit
		};
		const object = message === void 0 ? void 0 : tagObject(name, commit, await annotate(git, message));
		await writeTag(git, name, commit, object);
		return {
			outcome: "created",
			commit
		};
	}
	const { remote, created } = await ensureOnGitHub(await connect(git, target), tag);
	if (remote.commit !== commit) return {
		outcome: "elsewhere",
		commit: remote.commit
	};
	if (!local) await copyHere(git, name, remote);
	return {
		outcome: created ? "created" : "existed",
		commit
	};
}
async function remoteTags(git, target, prefix, wanted) {
	const github = await connect(git, target);
	const refs = (await retrying(() => github.list(prefix))).filter(({ name }) => wanted(name));
	if (refs.filter(({ object }) => object.type === "tag").length > MAX_PEELED_TAGS) throw new LimitError(`More than ${MAX_PEELED_TAGS} annotated tags would have to be looked up on GitHub.`, "Set `fetch-depth: 0` on the actions/checkout step.");
	const tags = [];
	for (const ref of refs) tags.push({
		name: ref.name,
		commit: (await retrying(() => github.peel(ref))).commit
	});
	return tags;
}
async function connect(git, target) {
	checkTarget(target);
	target.mask(target.token);
	const [{ GitHubTags }, repository] = await Promise.all([loadClient(), repositoryOf(git, target)]);
	return new GitHubTags(target, repository);
}
async function loadClient() {
	try {
		return await import("./release-tagging-github.js");
	} catch (error) {
		throw new UsageError(`GitHub's client could not start: ${quote(messageOf(error))}.`, "Check that GITHUB_EVENT_PATH names a JSON file, and that HTTPS_PROXY, if set, starts with http:// or https://.");
	}
}
async function findLocal(git, name) {
	checkTagName(name);
	const tags = await git.tags();
	const clash = tags.find((tag) => tag.name.startsWith(`${name}/`) || name.startsWith(`${tag.name}/`));
	if (clash) throw new InvalidTagError(`Git cannot keep a tag ${quote(name)} beside the tag ${quote(clash.name)}.`, "Choose another `tag-format`.");
	return tags.find((tag) => tag.name === name);
}
function ensureOnGitHub(github, tag) {
	const { name, commit, message } = tag;
	let ours;
	let replyWasLost = false;
	const settle = (remote) => ({
		remote,
		created: replyWasLost && remote.id === ours?.id
	});
	return retrying(async () => {
		const before = await github.find(name);
		if (before) return settle(before);
		ours ??= message === void 0 ? {
			id: commit,
			commit
		} : await github.createObject(name, commit, `${message.trimEnd()}\n`);
		try {
			await github.createRef(name, ours.id);
			return {
				remote: ours,
				created: true
			};
		} catch (error) {
			if (error instanceof RateLimitError) throw error;
			replyWasLost ||= error instanceof TransientError && !(error instanceof RefRefusedError);
			const after = await github.find(name).catch(() => void 0);
			if (after) return settle(after);
			throw error;
		}
	});
}
async function copyHere(git, name, remote) {
	try {
		const object = remote.id === remote.commit ? void 0 : await rebuildObject(git, name, remote);
		await writeTag(git, name, remote.commit, object);
	} catch (error) {
		throw new WriteError(`The tag ${quote(name)} is on GitHub, but could not be added to the checkout: ${messageOf(error)}`, "Make the .git folder writable, and run the job again.");
	}
}
async function rebuildObject(git, name, { id, commit, annotation }) {
	const known = annotation ?? await annotate(git, name);
	const objects = [
		known.message,
		`${known.message}\n`,
		known.message.trimEnd()
	].map((message) => tagObject(name, commit, {
		...known,
		message
	}));
	const idOf = (object) => createHash(id.length === 64 ? "sha256" : "sha1").update(`tag ${Buffer.byteLength(object)}\0${object}`).digest("hex");
	return objects.find((object) => idOf(object) === id) ?? tagObject(name, commit, known);
}
// src/flow/tagging.ts
async function tagRelease(verdict) {
	const { session, git, tag, repository } = verdict;
	if (!git || !tag || !repository) return verdict;
	const { name, outcome, commit } = await session.once(`tag ${git.root} ${tag.name}`, async () => {
		const name = await otherSpelling(verdict, git) ?? tag.name;
		return {
			name,
			...await createTag(git, {
				...tag,
				name
			}, session.github)
		};
	});
	const tags = mergeTags(repository.tags, [{
		name,
		commit
	}]);
	const tagged = {
		...verdict,
		...withTags(verdict, {
			...repository,
			tags
		}, verdict.tagFormat),
		tagOutcome: outcome
	};
	const facts = {
		...verdict.facts,
		repository: tagged.repository,
		releaseTag: {
			name,
			commit
		}
	};
	return {
		...tagged,
		...await assess(tagged, facts)
	};
}
async function otherSpelling(verdict, git) {
	const { session, knowsAllTags, tagFormat, target, facts } = verdict;
	const { parsed } = target;
	if (knowsAllTags || !session.github || !parsed || facts.releaseTag?.commit !== void 0) return void 0;
	const equal = await remoteTags(git, session.github, tagFormat.prefix, (name) => {
		const version = tagFormat.versionOf(name);
		return version !== void 0 && compareVersions(version, parsed) === 0;
	});
	return (equal.find((tag) => tag.name === verdict.tag?.name) ?? equal[0])?.name;
}
export { tagRelease };
