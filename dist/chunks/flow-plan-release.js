import { ConfigurationError, NoVcsError, PyverError, RemoteError, WriteError, askSource, attempt, attemptEach, carriersOf, checkTagName, fillTemplate, findUvLock, generatedFiles, isCrateManifest, isHeadFromOrigin, isInside, isLatest, isPlaceholder, isPrerelease, isPythonFile, loadProject, mainModule, openSource, ownWrites, pathOf, planExport, projectWithEdits, quote, readHead, readMatchFile, readUvLock, rehearse, releaseMessage, releaseTagOf, releaseTitle, relock, siblingsOf, standsForVersion, unlessFailed, versionModules, withOrigin, withoutFailed } from "./core.js";
import path from "node:path";
import { changedEdits, lastOfEachFile } from "./write.js";
import { cutNotes, folderOf, joinNotes } from "./draft.js";
import { pinMover, planNotes, versionOfReleaseCommit } from "./pending.js";
import { follower } from "./follower.js";
import { followInModule, guessedEdits } from "./module-copies.js";
// src/flow/plan/commit.ts
const BRANCH_START = "pyver/release/";
const MAX_BODY_LENGTH$1 = 6e4;
async function planCommit(session, drafts) {
	const { createCommit, createPullRequest } = session.options;
	if (!createCommit || createPullRequest) return [];
	const raised = drafts.filter(({ project }) => project.versions.needsCommit);
	const isPublic = createCommit === true && session.server !== void 0;
	if (raised.every(({ edits }) => edits.length === 0)) return isPublic ? pushOfLocalCommit(drafts) : [];
	const place = await placeOf(raised, "create-commit", isPublic);
	if (!place) return [];
	const { git, branch, head } = place;
	return [{
		kind: "commit",
		folders: raised.map(folderOf),
		git,
		branch,
		isPublic,
		parent: head,
		content: contentOf(git, raised)
	}];
}
async function planPullRequest(session, drafts) {
	const [first] = drafts;
	if (!session.options.createPullRequest || !first) return [];
	const raised = drafts.filter(({ project }) => project.versions.needsCommit);
	const { placement, git, repository, branches } = first.project.inspection;
	if (raised.length === 0) {
		if (!(git && placement.branch !== void 0 && branches?.get(placement.branch) === repository?.head) || drafts.every(({ project }) => project.loaded.settings.increment === void 0)) return [];
		const names = branchesOf(session, git, placement.branch);
		return [{
			kind: "pull-request",
			folders: drafts.map(folderOf),
			git,
			...names,
			proposal: void 0
		}];
	}
	refuseEmptyProposal(raised);
	const place = await placeOf(raised, "create-pull-request", session.server !== void 0);
	if (!place) return [];
	const body = `Merging this pull request releases the following. It is updated on each push to \`${place.branch.replaceAll("`", "'")}\`, until you add commits of your own.\n\n${joinNotes(raised, true)}`;
	const proposal = {
		commit: {
			parent: place.head,
			...contentOf(place.git, raised)
		},
		title: releaseTitle(raised.map(released)),
		body: cutNotes(body, MAX_BODY_LENGTH$1)
	};
	return [{
		kind: "pull-request",
		folders: raised.map(folderOf),
		git: place.git,
		...branchesOf(session, place.git, place.branch),
		proposal
	}];
}
function branchesOf({ cwd, options }, git, base) {
	const given = path.resolve(cwd, (options.path ?? ".").replace(/(pyproject\.toml|setup\.(py|cfg))$/, ""));
	const folder = isInside(git.root, given) ? path.relative(git.root, given).replace(/[^\w-]+/g, "-") : "";
	return {
		base,
		branch: BRANCH_START + base + (folder && `--${folder}`)
	};
}
function refuseEmptyProposal(raised) {
	const carriesVersion = ({ project, changelogProblem }) => !project.inspection.source.rules || project.loaded.settings.changelog !== void 0 && !changelogProblem;
	const bare = raised.find((draft) => !carriesVersion(draft) && !raised.some((other) => other.tag?.name === draft.tag?.name && carriesVersion(other)));
	if (!bare) return;
	throw new ConfigurationError(`${bare.project.inspection.source.tool} takes the version from tags, so the pull request needs a changelog to carry it.`, "Set `changelog` to a file such as CHANGELOG.md, which is created if it is missing.", { setting: "create-pull-request" });
}
async function placeOf(raised, setting, isPublic) {
	const { git, repository, placement, branches } = raised[0]?.project.inspection ?? {};
	if (!git || !repository || raised.some(({ project }) => project.inspection.git !== git)) throw new NoVcsError("One release commit needs all its projects in one Git repository.", "Run actions/checkout first, and release a submodule in a job of its own.", { setting });
	if (!isPublic) return {
		git,
		branch: placement?.branch ?? "HEAD",
		head: repository.head
	};
	if (placement?.branch === void 0) {
		if (placement?.isUnmerged) return void 0;
		throw new ConfigurationError("This run is not for a branch, so there is none to commit to.", "Start it by a push to a branch, or name one in checkout's `ref`.", { setting });
	}
	if (!branches) throw new RemoteError("The branches of origin could not be listed.", "Check the remote named origin, and run the job again.", { setting });
	if (branches.get(placement.branch) !== repository.head && !await isHeadFromOrigin(git)) throw new ConfigurationError(`HEAD is a commit that origin's branch ${quote(placement.branch)} does not have.`, "Push what the earlier step committed first.", { setting });
	return {
		git,
		branch: placement.branch,
		head: repository.head
	};
}
async function pushOfLocalCommit(drafts) {
	const committed = [];
	for (const draft of drafts) if (await versionOfReleaseCommit(draft.project) !== void 0) committed.push(draft);
	const { git, repository, placement, branches } = committed[0]?.project.inspection ?? {};
	const branch = placement?.branch;
	if (!git || branch === void 0 || branches?.get(branch) === repository?.head || await isHeadFromOrigin(git)) return [];
	const [parent = ""] = (await readHead(git)).parents;
	return [{
		kind: "commit",
		folders: committed.map(folderOf),
		git,
		branch,
		isPublic: true,
		parent,
		content: void 0
	}];
}
function contentOf(git, raised) {
	const files = raised[0]?.project.loaded.project.files;
	const edits = files ? changedEdits(files, raised.flatMap((draft) => draft.edits)) : [];
	const nameOf = (file) => path.relative(git.root, file).split(path.sep).join("/");
	return {
		message: releaseMessage(raised.map(released)),
		files: new Map(edits.map((edit) => [nameOf(edit.path), edit.bytes]))
	};
}
function released({ project: { loaded, inspection, versions } }) {
	return {
		name: inspection.name,
		version: versions.release.spelling,
		folder: loaded.project.files.nameOf(loaded.project.folder)
	};
}
// src/release/follow/index.ts
async function findFollowers(files, written, siblings) {
	const crates = written.some(({ carriers }) => carriers.some(isCrateManifest)) ? (await import("./release-follow-crates.js")).crateFollowers(files, written) : [];
	return [
		...pinFollowers(files, written, siblings),
		...lockFollowers(files, written, siblings),
		...crates
	];
}
function pinFollowers(files, written, siblings) {
	const movedPins = pinMover(written);
	return siblings.filter((sibling) => movedPins(sibling).length > 0).flatMap(({ folder }) => {
		const holder = loadProject(folder, files);
		return holder.document ? follower(holder.document.file, movedPins(holder), false) : [];
	});
}
function lockFollowers(files, written, siblings) {
	return [...new Set(siblings.map(findUvLock))].flatMap((place) => {
		const lock = readUvLock(files, place);
		if (!lock) return [];
		const changes = written.flatMap((cause) => cause.held === void 0 ? [] : relock(lock, cause.project, cause.held).map((change) => ({
			...change,
			cause
		})));
		return follower(lock, changes, true);
	});
}
// src/flow/plan/followers.ts
async function addFollowers(session, projects) {
	const sound = withoutFailed(projects);
	const checkouts = new Map(sound.map((each) => [filesOf(each).root, filesOf(each)]));
	const followers = [];
	for (const files of checkouts.values()) {
		const inCheckout = sound.filter((each) => filesOf(each).root === files.root);
		followers.push(...await followersIn(session, files, inCheckout));
	}
	const real = followers.flatMap(({ edit, causes }) => {
		const owners = new Set(causes.map(({ edited }) => edited));
		return causes.slice(0, 1).map(({ project }) => ({
			edit: {
				...edit,
				path: project.files.confine(edit.path)
			},
			owners
		}));
	});
	return attemptEach(projects, (edited) => {
		const edits = new Map(edited.edits.map((edit) => [edit.path, edit]));
		for (const { edit, owners } of real) if (owners.has(edited) || edits.has(edit.path)) edits.set(edit.path, edit);
		return {
			project: edited.project,
			edits: [...edits.values()]
		};
	});
}
async function followersIn(session, files, projects) {
	const causes = projects.filter((each) => isFollowed(session, each)).map((each) => causeOf(session, each));
	const siblings = new Map();
	for (const { project } of causes) for (const sibling of (await siblingsOf(session, project)).all) siblings.set(sibling.folder, sibling);
	const found = await findFollowers(files.withEdits(projects.flatMap(({ edits }) => edits)), causes, [...siblings.values()]);
	const locks = found.filter(({ isLock }) => isLock).map(({ edit }) => edit.path);
	const tracked = await projects[0]?.project.inspection.git?.trackedAmong(locks) ?? [];
	return found.filter(({ edit, isLock }) => !isLock || tracked.includes(edit.path));
}
function filesOf({ project }) {
	return project.loaded.project.files;
}
function isFollowed({ options }, { project, edits }) {
	const tagsAsItIs = options.createTag && !options.createCommit && !options.createPullRequest && edits.length === 0;
	return project.versions.changesFiles && !tagsAsItIs;
}
function causeOf(session, edited) {
	const { loaded, inspection, versions } = edited.project;
	const { release, current } = versions;
	const held = heldVersion(session, edited);
	const before = inspection.build.reading?.version;
	const isCopiedIn = held !== void 0 && before !== void 0 && !standsForVersion(before, release.text);
	return {
		edited,
		project: loaded.project,
		name: inspection.name,
		from: release.isIncrement ? current?.text : before,
		to: release.isIncrement || isCopiedIn ? release.text : void 0,
		held,
		carriers: carriersOf(edited.project)
	};
}
function heldVersion(session, { project: { loaded, inspection, versions }, edits }) {
	const declared = projectWithEdits(session, loaded.project, edits).pyproject.table("project").get("version");
	if (typeof declared === "string") return declared;
	const { rules, reading } = inspection.build;
	if (rules || !reading) return void 0;
	const { text } = versions.release;
	return edits.some(({ path }) => path === pathOf(loaded.project, reading.origin)) || standsForVersion(reading.version, text) ? text : void 0;
}
// src/flow/plan/own-edits.ts
const MAX_GUESSES = 40;
async function withOwnEdits(session, versioned, earlier) {
	const { project, settings, chosen, own } = versioned.loaded;
	const { source, build, name } = versioned.inspection;
	const version = versioned.versions.release.spelling;
	let edits = lastOfEachFile(project.files, earlier);
	const add = (more) => {
		edits = lastOfEachFile(project.files, [...edits, ...more]);
	};
	const follow = (module, from) => {
		const file = unlessFailed(() => project.files.withEdits(edits).read(module));
		if (!file || !/version|release|major/i.test(file.text)) return;
		add(followInModule(file, name, from, version));
	};
	const update = async (holder, old) => {
		if (old && standsForVersion(old.version, version)) return;
		const written = await holder.write(edits).catch(async (error) => {
			const guessed = error instanceof WriteError && old && await guessEdit(versioned, holder, old, edits);
			if (guessed) return [guessed];
			throw error;
		});
		if (written.length > 0) add(written);
		for (const { path } of written) if (old && isPythonFile(path)) follow(path, old.version);
	};
	const updateSource = async (choice, reading) => {
		const holder = sourceHolder(session, versioned, choice);
		await update(holder, edits.length > 0 && await holder.read(edits) || reading);
	};
	const given = edits;
	if (!source.rules) await updateSource(chosen, source.reading);
	if (own !== chosen && build.reading) await updateSource(own, build.reading);
	const main = unlessFailed(() => mainModule(project, name));
	const built = build.reading?.version;
	if (edits !== given && main && built && !isPlaceholder(built)) follow(main, built);
	for (const entry of settings.matchFiles) {
		const field = (seen) => readMatchFile(session, settings, projectWithEdits(session, project, seen), entry);
		const old = await field(edits);
		await update({
			read: field,
			write: async () => [old.edit(version, session.now)]
		}, old);
	}
	return edits;
}
function sourceHolder(session, { loaded, inspection, versions }, choice) {
	const failedAlready = (choice === loaded.chosen ? inspection.source : inspection.build).reading?.buildFailure;
	return {
		async read(edits) {
			const { reading } = await askSource(session, loaded, choice, { edits });
			return reading?.buildFailure && !failedAlready ? void 0 : reading;
		},
		async write(edits) {
			const [source, context] = await openSource(session, loaded, choice, { edits });
			if (source.write) return source.write(context, versions.release.spelling);
			if (choice !== loaded.chosen) return [];
			throw new WriteError(`The version from ${choice.name} is not kept in a file that can be written.`, "Use the `next-version` output to set it yourself.", inspection.source.reading?.origin);
		}
	};
}
async function guessEdit({ loaded, inspection, versions: { release } }, holder, old, edits) {
	const project = {
		...loaded.project,
		files: loaded.project.files.withEdits(edits)
	};
	const starts = () => [pathOf(project, old.origin), mainModule(project, inspection.name)];
	const guesses = (unlessFailed(() => versionModules(project, starts())) ?? []).flatMap((module) => unlessFailed(() => guessedEdits(project.files.read(module), old.version, release.spelling)) ?? []);
	for (const guess of guesses.slice(0, MAX_GUESSES)) {
		const read = await attempt(() => holder.read([...edits, guess]));
		if (read && !(read instanceof PyverError) && standsForVersion(read.version, release.text)) return guess;
	}
}
// src/flow/plan/shared-files.ts
async function addOwnEdits(session, projects) {
	const apart = await attemptEach(projects, async (given) => ({
		given,
		edits: await editsOver(session, given, [])
	}));
	const contested = differingFiles(withoutFailed(apart).flatMap(({ edits }) => edits));
	const merged = new Map();
	const mergedOf = (edits) => edits.flatMap(({ path }) => merged.get(path) ?? []);
	const isContested = ({ path }) => contested.has(path);
	for (const { given, edits } of withoutFailed(apart).filter(({ edits }) => edits.some(isContested))) {
		const redone = await attempt(() => editsOver(session, given, mergedOf(edits)));
		if (!(redone instanceof PyverError)) for (const edit of redone.filter(isContested)) merged.set(edit.path, edit);
	}
	const unmergeable = differingFiles(withoutFailed(projects).flatMap(({ project, edits }) => changedEdits(project.loaded.project.files, edits)));
	return attemptEach(apart, async ({ given, edits }) => {
		const { project } = given;
		if (!edits.some(isContested)) return {
			project,
			edits
		};
		const shared = mergedOf(edits);
		const [lost] = [...differingFiles([...shared, ...await editsOver(session, given, shared)])].concat(edits.flatMap(({ path }) => unmergeable.has(path) ? path : []));
		if (lost === void 0) return {
			project,
			edits: edits.map((edit) => merged.get(edit.path) ?? edit)
		};
		throw new WriteError(`Another project writes something else to the place in this file that is to hold ${project.versions.release.text}.`, "Give the projects the same version, or each a place of its own.", { file: project.loaded.project.files.nameOf(lost) });
	});
}
async function editsOver(session, { project, edits }, shared) {
	const all = project.versions.changesFiles ? await withOwnEdits(session, project, [...edits, ...shared]) : edits;
	return changedEdits(project.loaded.project.files, all);
}
function differingFiles(edits) {
	const last = new Map(edits.map(({ path, bytes }) => [path, bytes]));
	return new Set(edits.filter(({ path, bytes }) => Buffer.compare(bytes, last.get(path) ?? bytes)).map(({ path }) => path));
}
// src/flow/plan/edits.ts
async function planEdits(session, projects) {
	if (!withoutFailed(projects).some(({ project }) => project.versions.changesFiles)) return projects;
	return addFollowers(session, await addOwnEdits(session, projects));
}
async function withGeneratedFiles(session, { loaded, versions }, edits, repositories) {
	const { project, chosen, own } = loaded;
	const choice = chosen.load === own.load ? chosen : own;
	const { reading: built } = await askSource(session, loaded, choice, {
		repositories,
		edits
	});
	if (!built) return edits;
	const [source, context] = await openSource(session, loaded, choice, {
		repositories,
		edits
	});
	const version = versions.release.text;
	const generated = await generatedFiles(source, context, standsForVersion(built.version, version) ? built : {
		...built,
		version
	}, version);
	return lastOfEachFile(project.files, [...edits, ...generated]);
}
// src/flow/plan/release-page.ts
const MAX_BODY_LENGTH = 12e4;
function planReleasePages({ options }, drafts, tags) {
	if (!options.createRelease) return [];
	const byTag = new Map();
	for (const draft of drafts) {
		const name = publicTagOf(draft, tags);
		if (name !== void 0) byTag.set(name, [...byTag.get(name) ?? [], draft]);
	}
	return [...byTag].map(([tag, shared]) => {
		const projects = shared.map(({ project }) => project);
		const files = projects.flatMap(({ inspection }) => inspection.published?.distributions?.files ?? []);
		return {
			kind: "release",
			folders: shared.map(folderOf),
			git: projects[0]?.inspection.git,
			tag,
			notes: cutNotes(joinNotes(shared, false), MAX_BODY_LENGTH),
			isPrerelease: projects.some(({ versions: { release } }) => release.parsed && isPrerelease(release.parsed)),
			isLatest: projects.every(({ inspection, versions }) => isLatest({
				...inspection,
				parsed: versions.release.parsed
			})),
			staysDraft: options.createRelease === "draft",
			files: [...new Set(files.map(({ path }) => path))]
		};
	});
}
function publicTagOf(draft, tags) {
	const { inspection, versions } = draft.project;
	const { repository } = inspection;
	const planned = tags.find(({ folders }) => folders.includes(folderOf(draft)));
	if (planned) return planned.name;
	const tag = releaseTagOf(inspection, versions.release);
	return tag && repository && tag.commit === repository.head && !repository.localOnlyTags.has(tag.name) ? tag.name : void 0;
}
// src/flow/plan/tag.ts
const NOT_COMMITTED = "The commit does not hold this version: use `create-commit`, or commit what `write` changed and tag that.";
async function planTag(session, project, edits) {
	if (project.versions.needsCommit) return { tag: newTag(session, project) };
	if (!session.options.createTag) return {};
	const tagRefusal = edits.length > 0 || await restsOnOwnWrite(session, project) ? NOT_COMMITTED : whyNotTag(project);
	return tagRefusal === void 0 ? { tag: newTag(session, project) } : { tagRefusal };
}
function shareTags(tags) {
	const shared = new Map();
	for (const tag of tags) {
		const key = `${tag.git.root} ${tag.name}`;
		const first = shared.get(key);
		const isRequired = tag.isRequired || first?.isRequired === true;
		shared.set(key, first ? {
			...first,
			isRequired,
			folders: [...first.folders, ...tag.folders]
		} : tag);
	}
	return [...shared.values()];
}
async function restsOnOwnWrite({ options }, { inspection: { git, source } }) {
	if (!options.dist || !git || source.rules) return false;
	return git.hasChangesIn(await ownWrites(git));
}
function whyNotTag({ inspection, versions: { release } }) {
	const { source, repository, isFromBuild } = inspection;
	if (release.isIncrement || releaseTagOf(inspection, release)?.commit === repository?.head) return void 0;
	const state = source.reading?.state;
	const isDev = release.parsed?.dev !== void 0;
	if (!((isFromBuild ? source.rules : state?.tag && state.distance === 0) || isDev && (isFromBuild || state || source.rules)) && release.parsed) return void 0;
	return "`create-tag` does not tag a version that history produced: set `increment`, or push a tag.";
}
function newTag(session, { loaded, inspection, versions: { release } }) {
	const { settings, project } = loaded;
	const { repository, git } = inspection;
	const tag = releaseTagOf(inspection, release);
	if (!git && inspection.isFromBuild && tag?.commit !== void 0) return void 0;
	if (!git || !repository) throw new NoVcsError("Tags can only be created in a Git repository with a commit.", "Run actions/checkout first.", { setting: "create-tag" });
	if (!tag || (tag.commit ?? repository.head) !== repository.head) return void 0;
	withOrigin(settings.origin("tag-format"), () => checkTagName(tag.name));
	const fields = {
		name: inspection.name ?? "",
		version: release.text
	};
	const message = withOrigin(settings.origin("tag-message"), () => fillTemplate(settings.tagMessage, fields).trim());
	const isPublic = session.options.createTag === true;
	return {
		kind: "tag",
		folders: [project.folder],
		git,
		name: tag.name,
		isPublic,
		existsAlready: tag.commit !== void 0 && !(isPublic && repository.localOnlyTags.has(tag.name)),
		message: settings.tagMessage === "none" ? void 0 : message,
		isRequired: release.isIncrement || session.options.requirePublishable === true
	};
}
// src/flow/plan/release.ts
async function planRelease(session, projects) {
	const drafts = await draftEach(session, projects);
	const sound = withoutFailed(drafts);
	const assumedTags = shareTags(sound.flatMap(({ tag }) => tag ?? []));
	const tags = tagsToMake(session, sound, assumedTags);
	const written = session.options.write ? await addGeneratedFiles(session, drafts, assumedTags) : drafts;
	const actions = [
		...await planCommit(session, sound),
		...tags,
		...session.options.write ? planWrite(withoutFailed(written)) : [],
		...planReleasePages(session, sound, tags),
		...await planPullRequest(session, sound),
		...await planExport(session, sound.map(({ project }) => project))
	];
	return attemptEach(written, async (draft) => {
		const isShared = ({ folders }) => folders.includes(folderOf(draft));
		const { project, edits, tagRefusal, notes, changelogProblem } = draft;
		const tag = assumedTags.find(isShared);
		const releaseCommit = session.options.createCommit && await versionOfReleaseCommit(project) !== void 0 ? project.inspection.repository?.head : void 0;
		return {
			versions: project.versions,
			actions: actions.filter(isShared),
			edits,
			tag,
			tagRefusal,
			releaseCommit,
			notes,
			changelogProblem
		};
	});
}
async function draftEach(session, projects) {
	const notes = new Map();
	const withChangelog = await attemptEach(projects, async (project) => {
		notes.set(project, await planNotes(session, project));
		return {
			project,
			edits: [notes.get(project)?.changelogEdit ?? []].flat()
		};
	});
	return attemptEach(await planEdits(session, withChangelog), async ({ project, edits }) => ({
		...notes.get(project),
		...await planTag(session, project, edits),
		project,
		edits
	}));
}
function tagsToMake({ options }, drafts, assumed) {
	const proposed = drafts.filter(({ project }) => options.createPullRequest && project.versions.needsCommit).map(folderOf);
	return options.createTag ? assumed.filter(({ folders }) => !folders.some((folder) => proposed.includes(folder))) : [];
}
function addGeneratedFiles(session, drafts, tags) {
	const projects = withoutFailed(drafts).map(({ project }) => project);
	return rehearse(session, projects, tags, (standIns) => attemptEach(drafts, async (draft) => ({
		...draft,
		edits: await withGeneratedFiles(session, draft.project, draft.edits, standIns)
	})));
}
function planWrite(drafts) {
	const writers = drafts.filter(({ edits }) => edits.length > 0);
	if (writers.length === 0) return [];
	const edits = writers.flatMap((draft) => draft.edits);
	const files = writers.map(({ project }) => project.loaded.project.files).reduce((a, b) => b.root.length < a.root.length ? b : a);
	return [{
		kind: "write-files",
		folders: writers.map(folderOf),
		files,
		edits
	}];
}
export { planRelease };
