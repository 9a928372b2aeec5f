import { combineVariables, commitTree, connect, createTag, fetchRef, hasLanded, moveCheckout, pushBranch, readBase64, recordOwnWrites, storeTree } from "./core.js";
import { applyEdits, changedEdits } from "./write.js";
// src/forge/commits.ts
async function createCommit(git, branch, commit, server) {
	const id = server?.isGitHub ? await commitOnGitHub(git, branch, commit, server) : await commitWithGit(git, branch, commit, server);
	if (id !== void 0) await moveCheckout(git, id);
	return id;
}
async function commitOnGitHub(git, branch, commit, server) {
	const [github, client] = await connect(git, server);
	const id = await github.uploadCommit(client, await contentOf(git, commit), commit.message);
	if (!await github.advanceBranch(client, branch, commit.parent, id)) return void 0;
	await fetchRef(git, server, id, `refs/remotes/origin/${branch}`);
	return id;
}
async function commitWithGit(git, branch, { parent, message, files }, server) {
	const commit = await commitTree(git, (await storeTree(git, files)).id, message);
	return !server || await pushBranch(git, server, {
		branch,
		parent,
		commit
	}) ? commit : void 0;
}
async function contentOf(git, { parent, files }) {
	return {
		parent,
		tree: await storeTree(git, files),
		read: (file) => readBase64(git, file)
	};
}
// src/flow/apply/commit.ts
const commit = {
	async carryOut({ server, access }, { git, branch, parent, content, isPublic }) {
		if (content) {
			const id = await createCommit(git, branch, {
				parent,
				...content
			}, isPublic ? server : void 0);
			return {
				outcome: id === void 0 ? "superseded" : "created",
				id
			};
		}
		const id = await git.commit() ?? "";
		return await pushBranch(git, access, {
			branch,
			parent,
			commit: id
		}) ? {
			outcome: "created",
			id
		} : { outcome: "superseded" };
	},
	predict: () => ({ outcome: "created" }),
	endsRun: (_action, { outcome }) => outcome === "superseded"
};
// src/flow/apply/export-env.ts
const choose = (session, { pins }, earlier) => {
	const chosen = new Map(pins.map(({ folder, variables, unreleased }) => [folder, unreleased && !hasLanded(earlier, folder) ? unreleased : variables]));
	return {
		variables: combineVariables(session, [...chosen.values()]),
		names: new Map([...chosen].map(([folder, variables]) => [folder, Object.keys(variables)]))
	};
};
// src/flow/apply/handler.ts
function serverOf({ server }) {
	if (!server) throw new Error("An action on the server was planned without one.");
	return server;
}
function expectedChanges({ files, edits }) {
	return { changed: changedEdits(files, edits).map((edit) => edit.path) };
}
// src/flow/apply/handlers.ts
const HANDLERS = {
	commit,
	tag: {
		async carryOut({ server, access }, { git, name, message, isPublic, existsAlready }) {
			const commit = await git.commit() ?? "";
			if (existsAlready && (await git.tags()).some((each) => each.name === name && each.commit !== commit)) await fetchRef(git, access, `refs/tags/${name}`, `refs/tags/${name}`);
			return createTag(git, {
				name,
				message,
				commit
			}, isPublic ? server : void 0);
		},
		async predict(_session, { git, existsAlready }) {
			return {
				commit: await git.commit() ?? "",
				outcome: existsAlready ? "existed" : "created"
			};
		},
		endsRun: ({ isRequired }, { outcome }) => isRequired && outcome === "elsewhere"
	},
	"write-files": {
		async carryOut(session, action) {
			const result = expectedChanges(action);
			applyEdits(action.files, action.edits);
			session.repositories.forget();
			for (const git of new Set(action.folders.flatMap((folder) => session.repositories.git(folder) ?? []))) await recordOwnWrites(git, result.changed);
			return result;
		},
		predict: (_session, action) => expectedChanges(action)
	},
	release: {
		async carryOut(session, action) {
			const [github, client] = await connect(action.git, serverOf(session));
			return github.ensureRelease(client, action);
		},
		predict: () => ({
			outcome: "created",
			url: void 0
		}),
		isMoot: ({ tag }, earlier) => earlier.some(({ action, result }) => action.kind === "tag" && action.name === tag && "commit" in result && result.outcome === "elsewhere")
	},
	"pull-request": {
		async carryOut(session, { git, branch, base, proposal }) {
			const [github, client] = await connect(git, serverOf(session));
			if (!proposal) return github.closePullRequest(client, {
				branch,
				base
			});
			const { commit, title, body } = proposal;
			const content = await contentOf(git, commit);
			return github.keepPullRequest(client, {
				branch,
				base,
				title,
				body,
				content,
				message: commit.message
			});
		},
		predict: (_session, { proposal }) => ({
			outcome: proposal ? "opened" : "closed",
			url: void 0
		})
	},
	"export-env": {
		carryOut: choose,
		predict: choose
	}
};
function handlerOf(kind) {
	return HANDLERS[kind];
}
export { handlerOf };
